package rastersim.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import rastersim.clock.Activity;
import rastersim.clock.Clock;
import rastersim.clock.ClockProbe;
import rastersim.clock.Fifo;
import rastersim.clock.ItemFormat;
import rastersim.clock.Parcel;
import rastersim.clock.Queued;
import rastersim.clock.Schedule;
import rastersim.clock.Stage;
import rastersim.command.Recording;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.pipeline.backend.QuadFormats;
import rastersim.pipeline.backend.RasterizerStage;
import rastersim.pipeline.backend.SharedParts;
import rastersim.pipeline.count.PipelineProbe;
import rastersim.pipeline.geometry.GeometryFormats;
import rastersim.pipeline.part.Arithmetic;
import rastersim.pipeline.part.Board;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Packet;
import rastersim.testing.PlainStage;

/** The rasterizer stage alone, between neighbours that push and pop at random. Its shapes come from a real run. */
public final class RasterizerRig {
    private final Clock clock;
    private final Random random;
    private final Deque<Packet<Shape>> waiting;
    private final Fifo<Packet<Shape>> shapes;
    private final Fifo<Packet<Quad>> quads;
    private final Fifo<Parcel<AttributePlanes>> planes;
    private long framesLeft;

    public RasterizerRig(Config config, Recording workload, Random random) {
        this.random = random;
        waiting = packetsOf(config, workload);
        framesLeft = waiting.stream()
                .filter(packet -> packet.kind() == Packet.Kind.END_FRAME)
                .count();
        Chip chip = Chip.of(config, workload.size(), Schedule.FAST, new Arithmetic());
        QuadFormats formats = new QuadFormats(config);
        clock = chip.clock();
        shapes = fifo(config, BackEndSettings.RASTERIZER_FIFO, new GeometryFormats(config).shapes());
        quads = fifo(config, BackEndSettings.DEPTH_CACHE_FIFO, formats.rasterized());
        planes = fifo(config, BackEndSettings.EARLY_Z_PLANES_FIFO, formats.planes());
        new Board(chip)
                .add(
                        "rasterizer",
                        part -> new RasterizerStage(
                                new Ends<>(part, shapes.reader(), quads.writer()),
                                planes.writer(),
                                null,
                                new SharedParts(chip)));
        clock.add(fitful(0.3, this::pushShape));
        clock.add(fitful(1, this::popQuad));
        clock.add(fitful(0.08, this::popPlanes));
    }

    private <T extends Queued> Fifo<T> fifo(Config config, Setting<Integer> depth, ItemFormat<T> format) {
        return new Fifo<>(clock, depth.name(), config.get(depth), format);
    }

    /** What setup makes of a workload's primitives. */
    public static List<Shape> shapesOf(Config config, Recording workload) {
        return packetsOf(config, workload).stream()
                .filter(packet -> !packet.isCommand())
                .map(packet -> packet.work)
                .toList();
    }

    private static Deque<Packet<Shape>> packetsOf(Config config, Recording workload) {
        Deque<Packet<Shape>> packets = new ArrayDeque<>();
        Simulation simulation = new Simulation(config, workload.replay());
        simulation.attach(new PipelineProbe() {
            @Override
            public <T extends Queued> void pushed(long cycle, Fifo<T> fifo, T item) {
                if (!(item instanceof Packet<?> packet && packet.work instanceof Shape shape)) return;
                Packet<Shape> copy = Packet.pool(Shape::new).take();
                if (packet.isCommand()) copy.carry(packet);
                else copy.asWork().set(shape);
                packets.add(copy);
            }
        });
        simulation.run(RunListener.NONE);
        return packets;
    }

    public List<Fifo<?>> fifos() {
        return List.of(shapes, quads, planes);
    }

    /** Returns the number of cycles. */
    public long run(ClockProbe probe) {
        clock.attach(probe);
        clock.run(Long.MAX_VALUE);
        return clock.now();
    }

    private void pushShape() {
        if (waiting.isEmpty() || !shapes.writer().awaitRoom()) return;
        shapes.writer().push(waiting.remove());
    }

    private void popQuad() {
        if (quads.reader().awaitItem() && quads.reader().pop().kind() == Packet.Kind.END_FRAME) framesLeft--;
    }

    private void popPlanes() {
        if (!planes.reader().awaitItem() && framesLeft == 0) clock.stop();
        if (planes.reader().awaitItem()) planes.reader().pop();
    }

    /** Acts in a cycle with some chance, which itself changes now and then. */
    private Stage fitful(double greatestChance, Runnable action) {
        double[] chance = {0};
        return new PlainStage("fitful", () -> {
            if (random.nextInt(20) == 0) chance[0] = greatestChance * random.nextDouble(1.3);
            if (random.nextDouble() < chance[0]) action.run();
            clock.wakeIn(1);
            return Activity.BUSY;
        });
    }
}

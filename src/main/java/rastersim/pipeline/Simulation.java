package rastersim.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import rastersim.clock.Clock;
import rastersim.clock.Fifo;
import rastersim.clock.FifoStats;
import rastersim.clock.Schedule;
import rastersim.clock.Stage;
import rastersim.command.CommandStream;
import rastersim.command.Size;
import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.datapath.Frame;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.TileGrid;
import rastersim.datapath.Work;
import rastersim.fixed.Saturation;
import rastersim.fixed.Saturations;

/** One run of a workload through the pipeline, cycle by cycle. A frame starts when the one before it has ended. */
public final class Simulation {
    private static final int TICKS_PER_REPORT = 1 << 16;

    private final CommandStream commands;
    private final Chip chip;
    private final Clock clock;
    private final Caches caches;
    private final Pipeline pipeline;

    public Simulation(Config config, CommandStream commands) {
        this(config, commands, Schedule.FAST);
    }

    public Simulation(Config config, CommandStream commands, Schedule schedule) {
        check(config, commands.size());
        this.commands = commands;
        chip = Chip.of(config, commands.size(), schedule);
        clock = chip.clock();
        caches = Caches.of(chip);
        pipeline = new Pipeline(chip, caches, commands);
    }

    /** Refuses settings that cannot work together, or at that size. */
    public static void check(Config config, Size size) {
        Precision.check(config, size);
        Caches.check(config);
    }

    /** Has one probe watch the run, which has not begun. */
    public void attach(PipelineProbe probe) {
        clock.attach(probe);
        chip.counters().attach(probe);
        probe.started(this);
    }

    /** Reads the commands to their end. To be called once. */
    public RunResult run(RunListener listener) {
        List<Totals> frames = new ArrayList<>();
        while (true) {
            Totals before = totals();
            pipeline.startFrame();
            while (!clock.run(TICKS_PER_REPORT)) {
                listener.progressed(clock.now());
            }
            Totals ofFrame = totals().since(before);
            frames.add(ofFrame);
            Frame frame = chip.target().resolve(frames.size(), chip.pixels().shaded());
            listener.frameEnded(frame, ofFrame);
            if (!commands.hasNext()) return result(frames, frame);
        }
    }

    private Totals totals() {
        return new Totals(
                clock.now(),
                clock.stageStats(),
                chip.counters().snapshot(),
                caches.port().bytes());
    }

    private RunResult result(List<Totals> frames, Frame last) {
        List<FifoStats> fifos = fifos().stream().map(Fifo::stats).toList();
        List<Saturation> saturations = Saturations.report(List.of(chip.saturations()));
        return new RunResult(
                chip.config(), totals(), frames, fifos, caches.stats(), clock.timeline(), saturations, last);
    }

    /** In pipeline order, then the memory port. */
    public List<Stage> stages() {
        return clock.stages();
    }

    /** In pipeline order, then the memory port's. */
    public List<Fifo<?>> fifos() {
        List<String> order = Settings.all().stream()
                .filter(Settings::isOwnFifoDepth)
                .map(Setting::name)
                .toList();
        List<Fifo<?>> fifos = new ArrayList<>(clock.fifos());
        fifos.sort(Comparator.comparingInt(fifo -> order.indexOf(fifo.name())));
        return fifos;
    }

    public Framebuffer framebuffer() {
        return chip.target();
    }

    public TileGrid tiles() {
        return chip.tiles();
    }

    /** Between cycles, as in a {@link RunListener}: no probe will hear again of a primitive with a lower number. */
    public long oldestPrimitive() {
        long[] oldest = {HoldsWork.NONE};
        for (Stage stage : clock.stages()) {
            if (stage instanceof HoldsWork holder) oldest[0] = Math.min(oldest[0], holder.oldestHeld());
        }
        for (Fifo<?> fifo : clock.fifos()) {
            fifo.forEachItem(item -> {
                Object work = item instanceof Packet<?> packet && !packet.isCommand() ? packet.work : item;
                if (work instanceof Work held) oldest[0] = Math.min(oldest[0], held.primitive);
            });
        }
        return oldest[0];
    }
}

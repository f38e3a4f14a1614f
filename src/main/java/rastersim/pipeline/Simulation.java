package rastersim.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import rastersim.clock.Clock;
import rastersim.clock.Fifo;
import rastersim.clock.FifoStats;
import rastersim.clock.Schedule;
import rastersim.clock.Stage;
import rastersim.command.Background;
import rastersim.command.CommandStream;
import rastersim.command.Size;
import rastersim.config.Config;
import rastersim.datapath.Frame;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.TileGrid;
import rastersim.fixed.Saturation;
import rastersim.fixed.Saturations;
import rastersim.pipeline.count.PipelineProbe;
import rastersim.pipeline.count.Totals;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Netlist;
import rastersim.pipeline.part.Arithmetic;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.HoldsWork;

/** One run of a workload through the pipeline, cycle by cycle. A frame starts when the one before it has ended. */
public final class Simulation {
    private static final int TICKS_PER_REPORT = 1 << 16;

    private final Passes commands;
    private final Chip chip;
    private final Clock clock;

    private final Wiring wiring;
    private final Watchdog watchdog;

    public Simulation(Config config, CommandStream commands) {
        this(config, commands, Schedule.FAST);
    }

    public Simulation(Config config, CommandStream commands, Schedule schedule) {
        this(config, commands, schedule, new Arithmetic());
    }

    public Simulation(Config config, CommandStream commands, Schedule schedule, Arithmetic arithmetic) {
        check(config, commands.size());
        chip = Chip.of(config, commands.size(), schedule, arithmetic);
        clock = chip.clock();
        this.commands = new Passes(commands, chip.strips().count());
        wiring = new Wiring(chip, this.commands);
        watchdog = new Watchdog(chip, wiring.netlist(), wiring.board().memory());
    }

    /** Refuses settings that cannot work together, or at that size. */
    public static void check(Config config, Size size) {
        DesignRules.check(config, size);
    }

    /** Has one probe watch the run, which has not begun. */
    public void attach(PipelineProbe probe) {
        clock.attach(probe);
        wiring.board().memory().attach(probe);
        chip.counters().attachToWalks(probe);
        attachToCounts(probe);
    }

    /** The same for a probe that needs only what the stages count, which costs the host far less. */
    public void attachToCounts(PipelineProbe probe) {
        chip.counters().attach(probe);
    }

    /** The number that the run's first frame has in the workload. */
    public int firstFrame() {
        return commands.firstFrame();
    }

    /** Reads the commands to their end. To be called once. */
    public RunResult run(RunListener listener) {
        List<Totals> frames = new ArrayList<>();
        while (true) {
            Totals before = totals();
            wiring.startFrame(commands.keepsBuffers());
            Background background = frames.isEmpty() ? commands.background() : null;
            if (background != null) wiring.load(background);
            do {
                runPass(listener);
            } while (!commands.startsFrame());
            clock.paths().readout().endFrame();
            Totals ofFrame = totals().since(before);
            frames.add(ofFrame);
            Frame frame = chip.target()
                    .resolve(firstFrame() + frames.size() - 1, chip.pixels().shaded());
            listener.frameEnded(frame, ofFrame);
            if (!commands.hasNext()) return result(frames, frame);
        }
    }

    private void runPass(RunListener listener) {
        wiring.startPass(commands.strip(), commands.keepsBuffers());
        while (!clock.run(TICKS_PER_REPORT)) {
            watchdog.check();
            listener.progressed(clock.now());
        }
    }

    private Totals totals() {
        return new Totals(
                clock.now(),
                clock.stageStats(),
                chip.counters().snapshot(),
                wiring.board().memory().bytes());
    }

    private RunResult result(List<Totals> frames, Frame last) {
        List<FifoStats> fifos =
                fifos().stream().map(fifo -> fifo.meter().stats()).toList();
        List<Saturation> saturations = Saturations.report(List.of(chip.saturations()));
        return new RunResult(
                chip.config(),
                netlist(),
                totals(),
                frames,
                fifos,
                wiring.board().memory().clientStats(),
                wiring.board().memory().channelStats(),
                wiring.tileLoad(),
                clock.timeline(),
                clock.criticalPath(),
                saturations,
                last);
    }

    public Netlist netlist() {
        return wiring.netlist();
    }

    /** During a call to a probe: the stage that causes it. */
    public Block acting() {
        return netlist().blocks().get(clock.ticking());
    }

    /** That stage's place among the netlist's blocks. */
    public int actingPlace() {
        return clock.ticking();
    }

    /** In the order of the netlist's blocks. */
    public List<Stage> stages() {
        return clock.stages();
    }

    /** In the order of the netlist's links. */
    public List<Fifo<?>> fifos() {
        return wiring.board().fifos();
    }

    public Framebuffer framebuffer() {
        return chip.target();
    }

    public Precision precision() {
        return chip.precision();
    }

    public TileGrid tiles() {
        return chip.tiles();
    }

    /** Between cycles, as in a {@link RunListener}: no probe will hear again of a primitive with a lower number. */
    public long oldestPrimitive() {
        return primitivesInFlight().min().orElse(HoldsWork.NONE);
    }

    /** The primitives that are on their way, and the oldest that each stage keeps apart from those. */
    public LongStream primitivesInFlight() {
        LongStream kept = stages().stream()
                .mapToLong(stage -> stage instanceof HoldsWork holder ? holder.oldestHeld() : HoldsWork.NONE);
        return LongStream.concat(kept, chip.packets().inFlight().mapToLong(work -> work.primitive));
    }
}

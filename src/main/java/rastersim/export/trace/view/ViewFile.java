package rastersim.export.trace.view;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import rastersim.clock.Activity;
import rastersim.command.Size;
import rastersim.export.diagram.BlockDiagram;
import rastersim.export.diagram.Readings;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.watch.CycleRange;
import rastersim.export.trace.watch.PrimitiveTracker;
import rastersim.export.trace.watch.Recorder;
import rastersim.export.trace.watch.Wires;
import rastersim.pipeline.Simulation;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Link;
import rastersim.pipeline.netlist.Netlist;
import rastersim.pipeline.netlist.SettingUse;

/** {@code view.html}: the run, to step through. It is written when the run ends. */
public final class ViewFile implements Recorder {
    public static final String NAME = "view.html";

    private final String workload;
    private final Simulation simulation;
    private final CycleRange range;
    private final Tape tape;
    private final TraceFolder folder;
    private final Consumer<String> warnings;
    private final WaitLog waits;
    private final WalkLog walks;
    private final PrimitiveLog primitives;

    /** All that the page needs beside the tape. {@code recording.js} has the same fields, with their meanings. */
    record Description(
            long from,
            long to,
            long runCycles,
            String notice,
            Size size,
            int scale,
            int tileSide,
            int outlineSteps,
            List<String> states,
            List<StageEntry> stages,
            List<FifoEntry> fifos,
            List<String> path,
            List<WaitLog.Awaited> awaited,
            List<String> rasterizers,
            Map<String, String> events,
            List<String> fates,
            List<String> labels,
            List<String> columns) {}

    record StageEntry(String name, String kind, int backEnd, boolean isMemory, List<String> rates) {
        static StageEntry of(Block block) {
            return new StageEntry(
                    block.name(),
                    block.kind(),
                    block.backEnd(),
                    block.role() == Block.Role.MEMORY,
                    block.settings().stream()
                            .filter(SettingUse::isRate)
                            .map(use -> use.setting().key())
                            .toList());
        }
    }

    record FifoEntry(String name, String kind, String writer, String reader, int depth) {
        static FifoEntry of(Link link) {
            return new FifoEntry(link.name(), link.kind(), link.writer(), link.reader(), link.depth());
        }
    }

    public ViewFile(
            String workload, Simulation simulation, CycleRange range, TraceFolder folder, Consumer<String> warnings) {
        this.workload = workload;
        this.simulation = simulation;
        this.range = range;
        this.folder = folder;
        this.warnings = warnings;
        tape = new Tape(range);
        waits = new WaitLog(simulation, tape);
        walks = new WalkLog(simulation, tape);
        primitives = new PrimitiveLog(simulation, tape);
    }

    /** What has to watch the run for it. They and the readers below must finish before it does. */
    public List<Recorder> recorders() {
        return List.of(
                waits,
                walks,
                new RequestLog(tape),
                new PictureLog(simulation.framebuffer(), tape),
                new FragmentLog(simulation, tape));
    }

    public Wires.Reader levelsOf(Wires wires) {
        return new LevelLog(wires, tape);
    }

    public PrimitiveTracker.Reader primitives() {
        return primitives;
    }

    @Override
    public void finish(long cycles) {
        String notice = notice(cycles);
        if (!notice.isEmpty()) warnings.accept(notice);
        byte[] data = tape.finish();
        String diagram = BlockDiagram.of(simulation.netlist(), Readings.BLANK);
        folder.plain(NAME).append(ViewPage.of(workload, diagram, describe(cycles, notice), data));
    }

    /** Empty unless the window had to be cut short. */
    private String notice(long cycles) {
        if (tape.to() >= Math.min(cycles, range.to())) return "";
        return "view.html has room for only cycles " + tape.from + ".." + tape.to() + " of the run's " + cycles
                + "; choose others with --cycles, as in --cycles " + tape.to() + "..";
    }

    private Description describe(long cycles, String notice) {
        Netlist design = simulation.netlist();
        return new Description(
                tape.from,
                tape.to(),
                cycles,
                notice,
                simulation.framebuffer().pixels(),
                simulation.framebuffer().scale(),
                simulation.tiles().side(),
                WalkLog.OUTLINE_STEPS,
                Stream.of(Activity.values()).map(Activity::label).toList(),
                design.blocks().stream().map(StageEntry::of).toList(),
                design.links().stream().map(FifoEntry::of).toList(),
                design.workPath(),
                waits.awaited(),
                walks.rasterizers(),
                FragmentLog.events(),
                primitives.fates(),
                primitives.labels(),
                tape.names());
    }
}

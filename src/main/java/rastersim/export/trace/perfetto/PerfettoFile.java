package rastersim.export.trace.perfetto;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.List;
import rastersim.clock.Activity;
import rastersim.export.trace.file.TextFile;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.watch.Changes;
import rastersim.export.trace.watch.CycleRange;
import rastersim.export.trace.watch.DrawRecord;
import rastersim.export.trace.watch.PrimitiveTracker;
import rastersim.export.trace.watch.Stretches;
import rastersim.export.trace.watch.Wires;
import rastersim.pipeline.count.Count;

/** {@code trace.json}, in the trace event format. One microsecond is one cycle. */
public final class PerfettoFile implements Wires.Reader, PrimitiveTracker.Reader {
    // The viewer groups tracks by process. Each stage is a thread, and thread numbers may not repeat process numbers.
    private static final int WORK = 1;
    private static final int STAGES = 2;
    private static final int FIFOS = 3;
    private static final int FIRST_THREAD = 10;

    private final Wires wires;
    private final CycleRange range;
    private final TraceFolder folder;
    private final TextFile file;
    private final Stretches stretches;
    private final Changes occupancies;

    // When a draw is known to be done depends on the host, so draws are set aside and go in last.
    private final FileChannel aside;
    private final TextFile work;

    public PerfettoFile(Wires wires, CycleRange range, TraceFolder folder) {
        this.wires = wires;
        this.range = range;
        this.folder = folder;
        file = folder.stream("trace.json");
        stretches = new Stretches(wires, this::addStretch);
        occupancies = new Changes(wires.fifos.size());
        aside = folder.scratch();
        work = new TextFile(Channels.newOutputStream(aside), folder.path());
        file.append("{\"otherData\":{\"time\":\"1 us is one cycle\"},\"traceEvents\":[\n");
        name("process", WORK, WORK, "work");
        file.append(",\n");
        name("process", STAGES, STAGES, "stages");
        file.append(",\n");
        name("process", FIFOS, FIFOS, "fifos");
        for (int stage = 0; stage < wires.stages.size(); stage++) {
            file.append(",\n");
            name("thread", STAGES, FIRST_THREAD + stage, wires.stages.get(stage).name());
        }
    }

    private void name(String kind, int process, int thread, String name) {
        file.append("{\"ph\":\"M\",\"name\":\"" + kind + "_name\",\"pid\":" + process + ",\"tid\":" + thread
                + ",\"args\":{\"name\":\"" + name + "\"}}");
    }

    @Override
    public void sample(long cycle) {
        stretches.sample(cycle);
        for (int fifo = 0; fifo < wires.occupancy.length; fifo++) {
            if (!occupancies.update(fifo, wires.occupancy[fifo])) continue;
            event(file, 'C', wires.fifos.get(fifo).name(), FIFOS, cycle);
            file.append(",\"args\":{\"items\":").append(wires.occupancy[fifo]).append("}}");
        }
    }

    /** A starved stage is a gap in its track. */
    private void addStretch(int stage, long start, long end, Activity activity) {
        if (activity == Activity.STARVED) return;
        event(file, 'X', activity.label(), STAGES, start);
        file.append(",\"dur\":")
                .append(end - start)
                .append(",\"tid\":")
                .append(FIRST_THREAD + stage)
                .append('}');
    }

    @Override
    public void drawEnded(DrawRecord draw) {
        String label = new String(JsonStringEncoder.getInstance().quoteAsString(draw.label));
        String arguments = "\"draw\":" + draw.number + ",\"label\":\"" + label + "\"";
        for (Count count : List.of(Count.PRIMITIVES_IN, Count.FRAGMENTS_SHADED, Count.FRAGMENTS_WRITTEN)) {
            arguments += ",\"" + count.label() + "\":" + draw.counts[count.ordinal()];
        }
        slice("draw", draw.number, draw.start, draw.end, arguments);
    }

    @Override
    public void frameEnded(int frame, long start, long end) {
        slice("frame", frame, start, end, "\"frame\":" + frame);
    }

    /** Draws overlap, so they are asynchronous slices, which the viewer stacks on one track for each name. */
    private void slice(String name, long number, long start, long end, String arguments) {
        String identity = ",\"cat\":\"" + name + "\",\"id2\":{\"local\":\"" + name + number + "\"}";
        event(work, 'b', name, WORK, Math.max(start, range.from()));
        work.append(identity).append(",\"args\":{").append(arguments).append("}}");
        event(work, 'e', name, WORK, Math.min(end, range.to()));
        work.append(identity).append('}');
    }

    private static void event(TextFile to, char phase, String name, int process, long cycle) {
        to.append(",\n{\"ph\":\"").append(phase).append("\",\"name\":\"").append(name);
        to.append("\",\"pid\":").append(process).append(",\"ts\":").append(cycle);
    }

    @Override
    public void end(long cycle) {
        stretches.end(cycle);
        work.flush();
        try {
            file.copy(Channels.newInputStream(aside.position(0)));
        } catch (IOException fault) {
            throw folder.cannotWrite(fault);
        }
        file.append("\n]}\n");
    }
}

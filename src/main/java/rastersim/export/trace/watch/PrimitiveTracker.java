package rastersim.export.trace.watch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Fifo;
import rastersim.clock.Queued;
import rastersim.datapath.Frame;
import rastersim.datapath.Shape;
import rastersim.datapath.Work;
import rastersim.export.trace.file.TraceFolder;
import rastersim.pipeline.Simulation;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Netlist;
import rastersim.pipeline.part.Packet;

/** Follows primitives through the stages, and hands on each primitive and draw, in order, once it is settled. */
public final class PrimitiveTracker implements Recorder {
    /** Hears of all that is in the pipeline during a traced cycle. */
    public interface Reader {
        default void primitiveEnded(DrawRecord draw, long primitive, PrimitiveTimeline timeline) {}

        void drawEnded(DrawRecord draw);

        default void frameEnded(int frame, long start, long end) {}
    }

    private static final Count[] COUNTS = Count.values();

    private final Simulation simulation;

    /** Each stage's place on the work path. */
    private final IdentityHashMap<Block, Integer> places = new IdentityHashMap<>();

    private final CycleRange range;
    private final List<Reader> readers;
    private final PrimitiveTimeline timeline;
    private final Deque<DrawRecord> draws = new ArrayDeque<>();
    private int frame;
    private long nextToSettle;

    /** Primitives from here on belong to no draw yet, or to one that starts after the traced cycles. */
    private long endOfFollowed;

    public PrimitiveTracker(Simulation simulation, CycleRange range, TraceFolder folder, List<Reader> readers) {
        this.range = range;
        this.readers = readers;
        this.simulation = simulation;
        frame = simulation.firstFrame();
        Netlist design = simulation.netlist();
        timeline = new PrimitiveTimeline(design.workPath().size(), folder);
        design.blocks().forEach(block -> places.put(block, design.workPath().indexOf(block.kind())));
    }

    @Override
    public <T extends Queued> void pushed(long cycle, Fifo<T> fifo, T item) {
        moved(cycle, item);
    }

    @Override
    public <T extends Queued> void popped(long cycle, Fifo<T> fifo, T item) {
        moved(cycle, item);
    }

    private void moved(long cycle, @Nullable Object item) {
        if (!(item instanceof Packet<?> packet) || packet.isCommand() || packet.work.primitive >= endOfFollowed) return;
        see(packet.work.primitive, cycle);
        if (packet.work instanceof Shape) timeline.markSetUp(packet.work.primitive);
    }

    private void see(long primitive, long cycle) {
        timeline.see(primitive, Objects.requireNonNull(places.get(simulation.acting())), cycle);
    }

    @Override
    public void counted(long cycle, Count count, long amount, @Nullable Work work) {
        if (work == null) return;
        if (count == Count.DRAWS) {
            if (cycle >= range.to()) return;
            draws.add(new DrawRecord(frame, work.state, cycle));
            endOfFollowed = draws.getLast().endPrimitive;
        } else if (work.primitive < endOfFollowed) {
            add(cycle, count, amount, work.primitive);
        }
    }

    /** Some counts show a stage at work on a primitive in a cycle in which no FIFO moves it. */
    private void add(long cycle, Count count, long amount, long primitive) {
        if (count == Count.PRIMITIVES_IN || count == Count.PRIMITIVES_FRUSTUM_CULLED) {
            for (long each = primitive; each < primitive + amount; each++) {
                timeline.add(each, count, 1);
                see(each, cycle);
            }
            return;
        }
        timeline.add(primitive, count, amount);
        switch (count) {
            case PRIMITIVES_OUTSIDE, BIN_ENTRIES, POSITIONS_VISITED, QUADS_SHADED -> see(primitive, cycle);
            default -> {}
        }
    }

    @Override
    public void settle(long oldestPrimitive) {
        while (!draws.isEmpty()) {
            DrawRecord draw = draws.getFirst();
            if (draw.counts.length == 0) draw.counts = new long[COUNTS.length];
            while (nextToSettle < Math.min(oldestPrimitive, draw.endPrimitive)) settleNext(draw);
            if (nextToSettle < draw.endPrimitive) break;
            draws.removeFirst();
            if (range.overlaps(draw.start, draw.end)) readers.forEach(reader -> reader.drawEnded(draw));
        }
        timeline.forgetBefore(nextToSettle);
    }

    private void settleNext(DrawRecord draw) {
        long primitive = nextToSettle++;
        long end = timeline.end(primitive);
        draw.end = Math.max(draw.end, end);
        for (Count count : COUNTS) draw.counts[count.ordinal()] += timeline.count(primitive, count);
        if (!range.overlaps(timeline.start(primitive), end)) return;
        for (Reader reader : readers) reader.primitiveEnded(draw, primitive, timeline);
    }

    @Override
    public void frameEnded(Frame ended, long start, long end) {
        if (range.overlaps(start, end)) readers.forEach(reader -> reader.frameEnded(ended.number(), start, end));
        frame = ended.number() + 1;
    }
}

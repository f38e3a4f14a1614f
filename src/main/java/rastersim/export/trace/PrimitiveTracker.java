package rastersim.export.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Fifo;
import rastersim.datapath.Frame;
import rastersim.datapath.Work;
import rastersim.pipeline.Count;
import rastersim.pipeline.Packet;
import rastersim.pipeline.StageName;

/** Follows primitives through the stages, and hands on each primitive and draw, in order, once it is settled. */
final class PrimitiveTracker implements Recorder {
    /** Hears of all that is in the pipeline during a traced cycle. */
    interface Reader {
        default void primitiveEnded(DrawRecord draw, long primitive, PrimitiveTimeline timeline) {}

        void drawEnded(DrawRecord draw);

        default void frameEnded(int frame, long start, long end) {}
    }

    private static final Count[] COUNTS = Count.values();

    /** The stages at the two ends of a FIFO. */
    private record Link(StageName writer, StageName reader) {}

    private final IdentityHashMap<Fifo<?>, Link> links = new IdentityHashMap<>();
    private final CycleRange range;
    private final List<Reader> readers;
    private final PrimitiveTimeline timeline;
    private final Deque<DrawRecord> draws = new ArrayDeque<>();
    private int frame = 1;
    private long nextToSettle;

    /** Primitives from here on belong to no draw yet, or to one that starts after the traced cycles. */
    private long endOfFollowed;

    PrimitiveTracker(List<Fifo<?>> fifos, CycleRange range, TraceFolder folder, List<Reader> readers) {
        this.range = range;
        this.readers = readers;
        timeline = new PrimitiveTimeline(folder);
        StageName writer = StageName.COMMAND;
        for (Fifo<?> fifo : fifos) {
            if (!(fifo.format().newSlot() instanceof Packet)) continue;
            StageName reader = StageName.of(fifo.name());
            links.put(fifo, new Link(writer, reader));
            writer = reader;
        }
    }

    @Override
    public <T> void pushed(long cycle, Fifo<T> fifo, T item) {
        if (item instanceof Packet<?> packet) see(packet, linkOf(fifo).writer(), cycle);
    }

    @Override
    public <T> void popped(long cycle, Fifo<T> fifo, T item) {
        if (item instanceof Packet<?> packet) see(packet, linkOf(fifo).reader(), cycle);
    }

    private Link linkOf(Fifo<?> fifo) {
        return Objects.requireNonNull(links.get(fifo));
    }

    private void see(Packet<?> packet, StageName stage, long cycle) {
        if (packet.kind() != Packet.Kind.WORK || packet.work().primitive >= endOfFollowed) return;
        timeline.see(packet.work().primitive, stage, cycle);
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
                timeline.see(each, StageName.COMMAND, cycle);
            }
            return;
        }
        timeline.add(primitive, count, amount);
        switch (count) {
            case PRIMITIVES_OUTSIDE -> timeline.see(primitive, StageName.CLIPPER, cycle);
            case BIN_ENTRIES -> timeline.see(primitive, StageName.BINNER, cycle);
            case POSITIONS_VISITED -> timeline.see(primitive, StageName.RASTERIZER, cycle);
            case QUADS_SHADED -> timeline.see(primitive, StageName.FRAGMENT, cycle);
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

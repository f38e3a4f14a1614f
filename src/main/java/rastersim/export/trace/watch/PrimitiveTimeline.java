package rastersim.export.trace.watch;

import rastersim.export.trace.file.RowQueue;
import rastersim.export.trace.file.TraceFolder;
import rastersim.pipeline.count.Count;

/** For each primitive that is not settled yet, when it was in each stage and what was counted for it. */
public final class PrimitiveTimeline {

    public static final long NEVER = -1;

    // A row is the counts, whether setup made a shape, then each stage's first and last cycle, stored plus 1 so that a
    // blank means never.
    private static final int COUNTS = Count.values().length;

    private static final int SET_UP = COUNTS;

    private final RowQueue rows;

    private final int stages;

    /** Stages are numbered by their place on the design's work path. */
    public PrimitiveTimeline(int stages, TraceFolder folder) {
        this.stages = stages;
        rows = new RowQueue(COUNTS + 1 + 2 * stages, folder);
    }

    public int stages() {
        return stages;
    }

    public void see(long primitive, int stage, long cycle) {
        if (entered(primitive, stage) == NEVER) rows.set(primitive, column(stage), cycle + 1);
        rows.set(primitive, column(stage) + 1, cycle + 1);
    }

    public void add(long primitive, Count count, long amount) {
        rows.set(primitive, count.ordinal(), count(primitive, count) + amount);
    }

    public void markSetUp(long primitive) {
        rows.set(primitive, SET_UP, 1);
    }

    public void forgetBefore(long primitive) {
        rows.dropBefore(primitive);
    }

    public long count(long primitive, Count count) {
        return rows.get(primitive, count.ordinal());
    }

    public long entered(long primitive, int stage) {
        return rows.get(primitive, column(stage)) - 1;
    }

    public long left(long primitive, int stage) {
        return rows.get(primitive, column(stage) + 1) - 1;
    }

    public long start(long primitive) {
        return entered(primitive, 0);
    }

    /** The cycle after the last one in which any stage had it. */
    public long end(long primitive) {
        long last = NEVER;
        for (int stage = 0; stage < stages; stage++) last = Math.max(last, left(primitive, stage));
        return last + 1;
    }

    /** Named after the furthest that any part of it got. */
    public String fate(long primitive) {
        if (count(primitive, Count.FRAGMENTS_WRITTEN) > 0) return "written";
        if (count(primitive, Count.FRAGMENTS_REJECTED_LATE) > 0) return "hidden_late";
        if (count(primitive, Count.FRAGMENTS_DISCARDED) > 0) return "discarded";
        if (count(primitive, Count.FRAGMENTS_RASTERIZED) > 0) return "hidden_early";
        if (rows.get(primitive, SET_UP) != 0) return "no_fragments";
        if (count(primitive, Count.PRIMITIVES_CULLED_FACING) > 0) return "culled_facing";
        if (count(primitive, Count.PRIMITIVES_CULLED_EMPTY) > 0) return "culled_empty";
        return count(primitive, Count.PRIMITIVES_FRUSTUM_CULLED) > 0 ? "frustum_culled" : "outside";
    }

    private static int column(int stage) {
        return COUNTS + 1 + 2 * stage;
    }
}

package rastersim.export.trace;

import java.util.List;
import java.util.stream.Stream;
import rastersim.pipeline.Count;
import rastersim.pipeline.StageName;

/** For each primitive that is not settled yet, when it was in each stage and what was counted for it. */
final class PrimitiveTimeline {
    /** The stages that a primitive can pass, in order. */
    static final List<StageName> STAGES = Stream.of(StageName.values())
            .filter(stage -> stage != StageName.MEMORY)
            .toList();

    static final long NEVER = -1;

    // A row is the counts, then each stage's first and last cycle, stored plus 1 so that a blank means never.
    private static final int COUNTS = Count.values().length;

    private final RowQueue rows;

    PrimitiveTimeline(TraceFolder folder) {
        rows = new RowQueue(COUNTS + 2 * STAGES.size(), folder);
    }

    void see(long primitive, StageName stage, long cycle) {
        if (entered(primitive, stage) == NEVER) rows.set(primitive, column(stage), cycle + 1);
        rows.set(primitive, column(stage) + 1, cycle + 1);
    }

    void add(long primitive, Count count, long amount) {
        rows.set(primitive, count.ordinal(), count(primitive, count) + amount);
    }

    void forgetBefore(long primitive) {
        rows.dropBefore(primitive);
    }

    long count(long primitive, Count count) {
        return rows.get(primitive, count.ordinal());
    }

    long entered(long primitive, StageName stage) {
        return rows.get(primitive, column(stage)) - 1;
    }

    long left(long primitive, StageName stage) {
        return rows.get(primitive, column(stage) + 1) - 1;
    }

    long start(long primitive) {
        return entered(primitive, StageName.COMMAND);
    }

    /** The cycle after the last one in which any stage had it. */
    long end(long primitive) {
        long last = NEVER;
        for (StageName stage : STAGES) last = Math.max(last, left(primitive, stage));
        return last + 1;
    }

    /** Named after the furthest that any part of it got. */
    String fate(long primitive) {
        if (count(primitive, Count.FRAGMENTS_WRITTEN) > 0) return "written";
        if (count(primitive, Count.FRAGMENTS_REJECTED_LATE) > 0) return "hidden_late";
        if (count(primitive, Count.FRAGMENTS_DISCARDED) > 0) return "discarded";
        if (count(primitive, Count.FRAGMENTS_RASTERIZED) > 0) return "hidden_early";
        if (entered(primitive, StageName.RASTERIZER) != NEVER || entered(primitive, StageName.BINNER) != NEVER) {
            return "no_fragments";
        }
        if (count(primitive, Count.PRIMITIVES_CULLED_FACING) > 0) return "culled_facing";
        if (count(primitive, Count.PRIMITIVES_CULLED_EMPTY) > 0) return "culled_empty";
        return count(primitive, Count.PRIMITIVES_FRUSTUM_CULLED) > 0 ? "frustum_culled" : "outside";
    }

    private static int column(StageName stage) {
        return COUNTS + 2 * stage.ordinal();
    }
}

package rastersim.export.trace.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import rastersim.export.trace.file.CsvFile;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.watch.DrawRecord;
import rastersim.export.trace.watch.PrimitiveTimeline;
import rastersim.export.trace.watch.PrimitiveTracker;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.netlist.Netlist;

/** {@code trace-primitives.csv} and {@code trace-draws.csv}. */
public final class PrimitiveTables implements PrimitiveTracker.Reader {
    private static final List<Count> DRAW_COUNTS = Stream.of(Count.values())
            .filter(count -> count != Count.DRAWS && count != Count.PARTIAL_RENDERS)
            .toList();

    /** A primitive's fate stands for the counts of primitives. */
    private static final List<Count> PRIMITIVE_COUNTS = DRAW_COUNTS.stream()
            .filter(count -> !count.label().startsWith("primitives_"))
            .toList();

    private final CsvFile primitives;
    private final CsvFile draws;

    public PrimitiveTables(Netlist design, TraceFolder folder) {
        List<String> leading =
                new ArrayList<>(List.of("primitive", "frame", "draw", "start", "end", "fate", "clipped"));
        for (String stage : design.workPath()) leading.addAll(List.of(stage + "_in", stage + "_out"));
        primitives = folder.table("trace-primitives.csv", CsvFile.header(leading, PRIMITIVE_COUNTS));
        draws = folder.table(
                "trace-draws.csv",
                CsvFile.header(List.of("draw", "frame", "label", "start", "end", "first_primitive"), DRAW_COUNTS));
    }

    @Override
    public void primitiveEnded(DrawRecord draw, long primitive, PrimitiveTimeline timeline) {
        primitives.number(primitive).number(draw.frame).number(draw.number);
        primitives.number(timeline.start(primitive)).number(timeline.end(primitive));
        primitives.word(timeline.fate(primitive)).number(timeline.count(primitive, Count.PRIMITIVES_CLIPPED));
        for (int stage = 0; stage < timeline.stages(); stage++) {
            primitives.cycle(timeline.entered(primitive, stage)).cycle(timeline.left(primitive, stage));
        }
        for (Count count : PRIMITIVE_COUNTS) primitives.number(timeline.count(primitive, count));
        primitives.endRow();
    }

    @Override
    public void drawEnded(DrawRecord draw) {
        draws.number(draw.number).number(draw.frame).text(draw.label);
        draws.number(draw.start).number(draw.end).number(draw.firstPrimitive);
        for (Count count : DRAW_COUNTS) draws.number(draw.counts[count.ordinal()]);
        draws.endRow();
    }
}

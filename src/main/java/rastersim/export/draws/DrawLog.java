package rastersim.export.draws;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import rastersim.analysis.Image;
import rastersim.datapath.Frame;
import rastersim.datapath.Quad;
import rastersim.datapath.Work;
import rastersim.export.trace.file.CsvFile;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.watch.Recorder;
import rastersim.fixed.Bits;
import rastersim.pipeline.Simulation;
import rastersim.pipeline.count.Count;

/** Writes {@code draws.csv}, and keeps the costliest draws of the worst frame. */
public final class DrawLog implements Recorder {
    private static final int COSTLIEST = 10;
    private static final Comparator<DrawCost> COSTLIEST_FIRST =
            Comparator.<DrawCost>comparingLong(draw -> -draw.cycles).thenComparingLong(draw -> draw.number);

    private final CsvFile file;
    private final int quadsAcross;
    private final int quadSide;

    /** The draws that are not written yet, in order. */
    private final List<DrawCost> open = new ArrayList<>();

    private long firstOpen;
    private final NavigableSet<DrawCost> costliest = new TreeSet<>(COSTLIEST_FIRST);
    private int frame;
    private long firstOfFrame;
    private @Nullable WorstFrame worst;

    private final CycleShares shares = new CycleShares();

    public DrawLog(Simulation simulation, TraceFolder folder) {
        file = folder.table(
                "draws.csv",
                List.of(
                        "frame",
                        "draw",
                        "call",
                        "label",
                        "primitives",
                        "fragments",
                        "fragments_shaded",
                        "fragments_written",
                        "cycles"));
        quadsAcross = Bits.divideUp(simulation.framebuffer().width, 2);
        quadSide = 2 / simulation.framebuffer().scale();
        frame = simulation.firstFrame();
    }

    /** Once a frame has ended. */
    public WorstFrame worstFrame() {
        return Objects.requireNonNull(worst);
    }

    @Override
    public boolean needsOnlyCounts() {
        return true;
    }

    @Override
    public void counted(long cycle, Count count, long amount, @Nullable Work work) {
        if (work == null) return;
        switch (count) {
            case DRAWS -> open.add(new DrawCost(work.state));
            case PRIMITIVES_FRUSTUM_CULLED, PRIMITIVES_OUTSIDE, PRIMITIVES_CULLED_FACING, PRIMITIVES_CULLED_EMPTY ->
                shares.drop(cycle, drawOf(work));
            case BIN_ENTRIES, PRIMITIVES_RASTERIZED -> shares.finish(cycle, drawOf(work));
            default -> {}
        }
    }

    @Override
    public void countedFragments(long cycle, Count count, Quad quad, int samples) {
        DrawCost draw = drawOf(quad);
        switch (count) {
            case FRAGMENTS_RASTERIZED -> {
                draw.rasterized += Integer.bitCount(samples);
                draw.quads.add(quad.y / 2 * quadsAcross + quad.x / 2);
            }
            case FRAGMENTS_SHADED -> draw.shaded += Integer.bitCount(samples);
            case FRAGMENTS_WRITTEN -> {
                draw.written += Integer.bitCount(samples);
                shares.finish(cycle, draw);
            }
            default -> shares.finish(cycle, draw);
        }
    }

    @Override
    public void colorCleared(long cycle) {
        shares.clear(cycle);
    }

    @Override
    public void depthCleared(long cycle) {
        shares.clear(cycle);
    }

    private DrawCost drawOf(Work work) {
        return open.get((int) (work.state.number - firstOpen));
    }

    @Override
    public void settle(long oldestPrimitive) {
        shares.flush();
        int settled = 0;
        while (settled < open.size() && open.get(settled).endPrimitive <= oldestPrimitive) write(open.get(settled++));
        open.subList(0, settled).clear();
        firstOpen += settled;
        shares.settle(firstOpen - 1);
    }

    private void write(DrawCost draw) {
        file.number(frame).number(draw.number).number(draw.origin.call()).text(draw.origin.label());
        file.number(draw.primitives).number(draw.rasterized).number(draw.shaded).number(draw.written);
        file.number(draw.cycles).endRow();
        costliest.add(draw);
        if (costliest.size() > COSTLIEST) costliest.pollLast();
    }

    @Override
    public void frameEnded(Frame ended, long start, long end) {
        if (worst == null || end - start > worst.cycles()) {
            Image picture = new Image(ended.size(), ended.color().clone());
            worst = new WorstFrame(
                    frame, end - start, picture, firstOpen - firstOfFrame, List.copyOf(costliest), quadSide);
        }
        costliest.clear();
        firstOfFrame = firstOpen;
        shares.endFrame(end);
        frame++;
    }
}

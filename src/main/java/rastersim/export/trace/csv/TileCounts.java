package rastersim.export.trace.csv;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rastersim.datapath.Box;
import rastersim.datapath.Frame;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.datapath.TileGrid;
import rastersim.datapath.Work;
import rastersim.export.trace.file.CsvFile;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.watch.CycleRange;
import rastersim.export.trace.watch.Recorder;
import rastersim.pipeline.count.Count;

/** {@code trace-tiles.csv}: for each frame and tile, what became of its quads and when. */
public final class TileCounts implements Recorder {
    private static final List<Count> COUNTS = Stream.of(Count.values())
            .filter(count -> count.label().matches("(quads|fragments|pixels)_.*"))
            .toList();

    private final TileGrid grid;
    private final CycleRange range;
    private final CsvFile table;
    private final @Nullable Tile[] tiles;

    private static final class Tile {
        final long[] counts = new long[Count.values().length];
        long start = -1;
        long end = -1;
    }

    public TileCounts(TileGrid grid, CycleRange range, TraceFolder folder) {
        this.grid = grid;
        this.range = range;
        table = folder.table(
                "trace-tiles.csv", CsvFile.header(List.of("frame", "column", "row", "start", "end"), COUNTS));
        tiles = new Tile[grid.count()];
    }

    @Override
    public void counted(long cycle, Count count, long amount, @Nullable Work work) {
        if (!range.contains(cycle)) return;
        if (work instanceof Quad quad) {
            add(grid.tileAt(quad.x, quad.y), cycle, count, amount);
        } else if (work instanceof Shape shape && COUNTS.contains(count)) {
            // Fragments past the border have no tile, and count in the nearest one.
            Box bounds = shape.state.bounds;
            add(grid.tileAt(bounds.right - 1, Math.min(shape.reach.top, bounds.bottom - 1)), cycle, count, amount);
        }
    }

    private void add(int index, long cycle, Count count, long amount) {
        Tile tile = tiles[index];
        if (tile == null) {
            tile = new Tile();
            tile.start = cycle;
            tiles[index] = tile;
        }
        tile.end = cycle + 1;
        tile.counts[count.ordinal()] += amount;
    }

    @Override
    public void frameEnded(Frame frame, long start, long end) {
        if (!range.overlaps(start, end)) return;
        Tile untouched = new Tile();
        for (int index = 0; index < tiles.length; index++) {
            Tile tile = Objects.requireNonNullElse(tiles[index], untouched);
            table.number(frame.number()).number(index % grid.columns()).number(index / grid.columns());
            table.cycle(tile.start).cycle(tile.end);
            for (Count count : COUNTS) table.number(tile.counts[count.ordinal()]);
            table.endRow();
        }
        Arrays.fill(tiles, null);
    }
}

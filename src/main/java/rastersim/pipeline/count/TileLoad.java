package rastersim.pipeline.count;

import java.util.Arrays;
import rastersim.datapath.TileGrid;

/**
 * With several back ends, how the work lay on the screen. Both arrays go row by row over the tiles.
 *
 * @param cycles for which a rasterizer was on the tile, stalls included, over all frames
 * @param backEnds the one that last drew it, or -1
 */
public record TileLoad(int columns, long[] cycles, int[] backEnds) {
    public static TileLoad blank(TileGrid tiles) {
        int[] nobody = new int[tiles.count()];
        Arrays.fill(nobody, -1);
        return new TileLoad(tiles.columns(), new long[tiles.count()], nobody);
    }

    public void add(int tile, int backEnd, long spent) {
        cycles[tile] += spent;
        backEnds[tile] = backEnd;
    }
}

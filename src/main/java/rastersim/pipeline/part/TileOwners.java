package rastersim.pipeline.part;

import java.util.stream.IntStream;
import rastersim.config.Choices.TilePattern;
import rastersim.config.Config;
import rastersim.config.Settings;
import rastersim.datapath.Box;
import rastersim.datapath.TileGrid;
import rastersim.fixed.Bits;
import rastersim.memory.Address;

/** Which back end draws each tile. Under the dynamic pattern a tile has no owner until the distributor gives it one. */
public final class TileOwners {
    public static final int NONE = -1;

    private final TileGrid tiles;
    private final int backEnds;
    private final TilePattern pattern;
    private final byte[] owners;

    TileOwners(Config config, TileGrid tiles) {
        this.tiles = tiles;
        backEnds = config.get(Settings.BACK_ENDS);
        pattern = backEnds == 1 ? TilePattern.COLUMNS : config.get(Settings.TILE_PATTERN);
        owners = new byte[tiles.count()];
        reset();
    }

    /** Takes back what was dealt out dynamically. No cache holds a tile. */
    public void reset() {
        // Each row starts about the square root further on, which keeps a back end's tiles far apart.
        int shift = backEnds < 4 ? 1 : (int) Bits.squareRootUp(backEnds);
        for (int tile = 0; tile < owners.length; tile++) {
            int column = tile % tiles.columns();
            int row = tile / tiles.columns();
            owners[tile] = (byte)
                    switch (pattern) {
                        case STAGGERED -> (column + shift * row) % backEnds;
                        case COLUMNS -> column % backEnds;
                        case ROWS -> row % backEnds;
                        case DYNAMIC -> NONE;
                    };
        }
    }

    public int backEnds() {
        return backEnds;
    }

    public boolean isDynamic() {
        return pattern == TilePattern.DYNAMIC;
    }

    public int of(int tile) {
        return owners[tile];
    }

    public void give(int tile, int backEnd) {
        owners[tile] = (byte) backEnd;
    }

    /**
     * The owners of the tiles that a box touches, a bit each. The patterns repeat within as many tiles as back ends.
     */
    public int of(Box box) {
        int right = Math.min(tiles.column(box.right - 1), tiles.column(box.left) + backEnds - 1);
        int bottom = Math.min(tiles.row(box.bottom - 1), tiles.row(box.top) + backEnds - 1);
        int found = 0;
        for (int row = tiles.row(box.top); row <= bottom; row++) {
            for (int column = tiles.column(box.left); column <= right; column++) {
                found |= 1 << owners[row * tiles.columns() + column];
            }
        }
        return found;
    }

    /** The most tiles that one back end may have to keep flags for. */
    public int share() {
        return isDynamic() ? owners.length : Bits.divideUp(owners.length, backEnds);
    }

    /** For each tile its Morton number among its owner's tiles, so that those use all the sets of a cache. */
    public int[] setKeys() {
        int across = pattern == TilePattern.STAGGERED || pattern == TilePattern.COLUMNS ? backEnds : 1;
        int down = pattern == TilePattern.ROWS ? backEnds : 1;
        return IntStream.range(0, owners.length)
                .map(tile -> Address.morton(tile % tiles.columns() / across, tile / tiles.columns() / down))
                .toArray();
    }
}

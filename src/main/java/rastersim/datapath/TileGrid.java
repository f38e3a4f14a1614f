package rastersim.datapath;

import rastersim.command.Size;
import rastersim.fixed.Bits;

/** How square tiles cover the framebuffer's samples, from the top left. */
public final class TileGrid {
    private final Size samples;
    private final int sideBits;
    private final int columns;
    private final int rows;

    /** The side is a power of two. */
    public TileGrid(Size samples, int side) {
        this.samples = samples;
        sideBits = Integer.numberOfTrailingZeros(side);
        columns = Bits.divideUp(samples.width(), side);
        rows = Bits.divideUp(samples.height(), side);
    }

    public int side() {
        return 1 << sideBits;
    }

    public int columns() {
        return columns;
    }

    public int count() {
        return columns * rows;
    }

    public int column(int x) {
        return x >> sideBits;
    }

    public int row(int y) {
        return y >> sideBits;
    }

    /** The number, row by row, of the tile around a sample. */
    public int tileAt(int x, int y) {
        return row(y) * columns + column(x);
    }

    /** How many samples of the tile around one are inside the framebuffer. */
    public int samplesAround(int x, int y) {
        return Math.min(side(), samples.width() - (x & -side())) * Math.min(side(), samples.height() - (y & -side()));
    }

    /** Sets a box to the part of a tile that is inside the framebuffer. */
    public void bounds(int tile, Box box) {
        int left = tile % columns << sideBits;
        int top = (tile / columns) << sideBits;
        box.set(left, top, Math.min(left + side(), samples.width()), Math.min(top + side(), samples.height()));
    }
}

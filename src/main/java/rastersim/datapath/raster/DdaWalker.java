package rastersim.datapath.raster;

/** Adds a fixed-point slope for each column, starting from the exact sub-pixel ends. */
class DdaWalker extends LineWalker {
    /** Fraction bits of the slope and the position. */
    protected static final int SLOPE_BITS = 24;

    protected long slope;

    /** The minor coordinate at the next column's centre. */
    protected long position;

    DdaWalker(int fraction) {
        super(fraction);
    }

    @Override
    protected final void seek(int first) {
        slope = Math.floorDiv(rise << SLOPE_BITS, run);
        long toCentre = ((2L * first + 1) << (fraction - 1)) - major;
        position = ((minor << SLOPE_BITS) + slope * toCentre) >> fraction;
    }

    @Override
    protected void nextColumn() {
        int width = shape.state.lineWidth;
        low = (int) ((position - ((width - 1L) << (SLOPE_BITS - 1))) >> SLOPE_BITS);
        high = low + width;
        position += slope;
    }
}

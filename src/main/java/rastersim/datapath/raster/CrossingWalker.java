package rastersim.datapath.raster;

/** Visits each pixel that the line crosses, and keeps those whose centres are within half its width of it. */
final class CrossingWalker extends DdaWalker {
    CrossingWalker(int fraction) {
        super(fraction);
    }

    @Override
    protected void nextColumn() {
        // Across a column a wide line is up to sqrt(2) times its width; 3/4 is a little over half of that.
        long reach = Math.abs(slope) / 2 + ((3L * (shape.state.lineWidth - 1)) << (SLOPE_BITS - 2));
        low = (int) ((position - reach) >> SLOPE_BITS);
        high = (int) ((position + reach) >> SLOPE_BITS) + 1;
        position += slope;
    }

    @Override
    protected boolean keeps(int x, int y) {
        return Coverage.covers(shape, x, y);
    }
}

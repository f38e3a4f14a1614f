package rastersim.datapath.raster;

/**
 * Bresenham's algorithm between the pixels that hold the two ends. It draws the first and leaves out the last, so a
 * strip draws each shared vertex once.
 */
final class MidpointWalker extends LineWalker {
    private int nextLow;

    /** How far past the middle between two pixels the line is, in units of 1 / (2 run); from 0 to before 2 run. */
    private long error;

    MidpointWalker(int fraction) {
        super(fraction);
    }

    /** Here the ends are in whole pixels. A vertex on a border is in the pixel above it and to its right. */
    @Override
    protected void orient() {
        long startY = shape.startY - 1L;
        long endY = shape.endY - 1L;
        steep = Math.abs(pixel(endY) - pixel(startY)) > Math.abs(pixel(shape.endX) - pixel(shape.startX));
        long toFirstOfWidth = (shape.state.lineWidth - 1L) << (fraction - 1);
        if (steep) {
            setEnds(
                    pixel(startY),
                    pixel(shape.startX - toFirstOfWidth),
                    pixel(endY),
                    pixel(shape.endX - toFirstOfWidth));
        } else {
            setEnds(
                    pixel(shape.startX),
                    pixel(startY - toFirstOfWidth),
                    pixel(shape.endX),
                    pixel(endY - toFirstOfWidth));
        }
    }

    private long pixel(long coordinate) {
        return coordinate >> fraction;
    }

    @Override
    protected int columnAt(long coordinate) {
        return (int) coordinate + (reversed ? 1 : 0);
    }

    @Override
    protected void seek(int first) {
        long travelled = 2 * rise * (first - major) + run;
        nextLow = (int) (minor + Math.floorDiv(travelled, 2 * run));
        error = Math.floorMod(travelled, 2 * run);
    }

    @Override
    protected void nextColumn() {
        low = nextLow;
        high = low + shape.state.lineWidth;
        for (error += 2 * rise; error >= 2 * run; error -= 2 * run) nextLow++;
        for (; error < 0; error += 2 * run) nextLow--;
    }
}

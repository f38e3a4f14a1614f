package rastersim.datapath.raster;

import rastersim.datapath.Box;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.fixed.Bits;

/**
 * Visits a line's pixels, a step each, column by column along its major axis, and gathers neighbours into quads. A
 * subclass says which pixels make up a column. For a steep line, "column" means row.
 */
abstract class LineWalker implements Walker {
    /** Fraction bits of the coordinates. */
    protected final int fraction;

    protected Shape shape = new Shape();
    protected boolean steep;

    /** The end with the lower major coordinate, and the way from there to the other. */
    protected long major;

    protected long minor;
    protected long run;
    protected long rise;

    /** Whether that end is the line's last vertex. */
    protected boolean reversed;

    /** The column in hand has the pixels from {@code low} to before {@code high}; there is at least one. */
    protected int low;

    protected int high;

    private Box box = new Box();
    private int column;
    private int endColumn;
    private int quadX;
    private int quadY;
    private int quadMask;
    private boolean gathers = true;

    LineWalker(int fraction) {
        this.fraction = fraction;
    }

    /** Has each pixel leave by itself. */
    final void sendSingly() {
        gathers = false;
    }

    /** Sets the line's ends with {@link #setEnds}. */
    protected void orient() {
        steep = Math.abs((long) shape.endY - shape.startY) > Math.abs((long) shape.endX - shape.startX);
        // As in OpenGL, a line along the border between two pixels takes the first.
        if (steep) setEnds(shape.startY, shape.startX - 1L, shape.endY, shape.endX - 1L);
        else setEnds(shape.startX, shape.startY - 1L, shape.endX, shape.endY - 1L);
    }

    /** The columns whose centres lie from the first vertex to before the last. */
    protected int columnAt(long coordinate) {
        long fromCentre = coordinate - (1L << fraction >> 1);
        return (int) (reversed ? (fromCentre >> fraction) + 1 : Bits.shiftUp(fromCentre, fraction));
    }

    /** Prepares to give the columns from this one on. */
    protected abstract void seek(int first);

    /** Sets {@code low} and {@code high} for the next column. */
    protected abstract void nextColumn();

    protected boolean keeps(int x, int y) {
        return true;
    }

    protected final void setEnds(long firstMajor, long firstMinor, long lastMajor, long lastMinor) {
        reversed = lastMajor < firstMajor;
        major = reversed ? lastMajor : firstMajor;
        minor = reversed ? lastMinor : firstMinor;
        run = Math.abs(lastMajor - firstMajor);
        rise = reversed ? firstMinor - lastMinor : lastMinor - firstMinor;
    }

    @Override
    public final void start(Shape next, Box within) {
        shape = next;
        box = within;
        orient();
        column = Math.max(columnAt(major), steep ? within.top : within.left);
        endColumn = Math.min(columnAt(major + run), steep ? within.bottom : within.right);
        if (column >= endColumn) return;
        seek(column);
        nextColumn();
    }

    @Override
    public final boolean isDone() {
        return column >= endColumn && quadMask == 0;
    }

    @Override
    public final void locate(Box position) {
        int x = steep ? low : column;
        int y = steep ? column : low;
        if (column >= endColumn) position.set(quadX, quadY, quadX + 2, quadY + 2);
        else position.set(x, y, x + 1, y + 1);
    }

    @Override
    public final boolean step(Quad quad) {
        if (column >= endColumn) return flush(quad);
        int x = steep ? low : column;
        int y = steep ? column : low;
        if (++low == high && ++column < endColumn) nextColumn();
        if (!box.contains(x, y) || !keeps(x, y)) return false;
        if (!gathers) {
            quad.setSample(x, y);
            return true;
        }
        boolean flushed = ((x & ~1) != quadX || (y & ~1) != quadY) && flush(quad);
        quadX = x & ~1;
        quadY = y & ~1;
        quadMask |= 1 << (2 * (y & 1) + (x & 1));
        return flushed;
    }

    private boolean flush(Quad quad) {
        quad.x = quadX;
        quad.y = quadY;
        quad.mask = quadMask;
        quadMask = 0;
        return quad.mask != 0;
    }
}

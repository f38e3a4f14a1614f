package rastersim.datapath;

/** A linear function of a sample's column and row, counted from some origin. */
public final class Plane {
    public long perColumn;
    public long perRow;
    public long atOrigin;

    public static Plane[] array(int length) {
        Plane[] planes = new Plane[length];
        for (int i = 0; i < length; i++) planes[i] = new Plane();
        return planes;
    }

    public void set(long perColumn, long perRow, long atOrigin) {
        this.perColumn = perColumn;
        this.perRow = perRow;
        this.atOrigin = atOrigin;
    }

    public void set(Plane other) {
        set(other.perColumn, other.perRow, other.atOrigin);
    }

    /** From a quad's first sample to another. */
    public long stepTo(int sample) {
        return (perColumn & -(sample & 1)) + (perRow & -(sample >> 1));
    }

    public long at(int columns, int rows) {
        return atOrigin + perColumn * columns + perRow * rows;
    }
}

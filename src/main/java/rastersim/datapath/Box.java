package rastersim.datapath;

/** A rectangle of samples, counted from the top left; right and bottom are exclusive. */
public final class Box {
    public int left;
    public int top;
    public int right;
    public int bottom;

    public Box set(int left, int top, int right, int bottom) {
        this.left = left;
        this.top = top;
        this.right = right;
        this.bottom = bottom;
        return this;
    }

    public Box set(Box other) {
        return set(other.left, other.top, other.right, other.bottom);
    }

    public Box intersect(Box other) {
        return set(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right, other.right),
                Math.min(bottom, other.bottom));
    }

    public boolean isEmpty() {
        return left >= right || top >= bottom;
    }

    public boolean contains(int x, int y) {
        return x >= left && x < right && y >= top && y < bottom;
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }
}

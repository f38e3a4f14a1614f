package rastersim.command.geometry;

import rastersim.command.HostFormat;

/**
 * How lines are drawn.
 *
 * @param width in pixels, with {@link HostFormat#SIZE_BITS} fraction bits; at least 1, and whole unless smooth
 * @param stipplePattern 16 bits, the lowest first
 * @param stippleFactor pixels for each of those bits
 */
public record LineState(int width, boolean smooth, int stipplePattern, int stippleFactor) {
    public static final int STIPPLE_BITS = 16;
    public static final int MAX_STIPPLE_FACTOR = 256;
    public static final int SOLID = 0xFFFF;

    public static final LineState THIN = new LineState(1 << HostFormat.SIZE_BITS, false, SOLID, 1);

    public boolean stippled() {
        return stipplePattern != SOLID;
    }
}

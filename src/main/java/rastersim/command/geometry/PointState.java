package rastersim.command.geometry;

import rastersim.command.HostFormat;

/**
 * How points are drawn. Sizes are in pixels, with {@link HostFormat#SIZE_BITS} fraction bits, and at least 1.
 *
 * @param minSize with {@code maxSize}, the range to which a vertex's own size is clamped. If the two are equal,
 *     vertices carry none.
 * @param spriteSets a bit for each set of texture coordinates that runs from 0 to 1 across a sprite
 * @param upwards a sprite's t grows upwards
 */
public record PointState(Form form, int minSize, int maxSize, int spriteSets, boolean upwards) {
    public static final PointState SMALL =
            new PointState(Form.SQUARE, 1 << HostFormat.SIZE_BITS, 1 << HostFormat.SIZE_BITS, 0, false);

    /** A square of whole pixels, a disc with a smooth rim, or a square of any size. */
    public enum Form {
        SQUARE,
        DISC,
        SPRITE
    }

    public int clamp(long size) {
        return (int) Math.max(minSize, Math.min(maxSize, size));
    }

    public boolean sizedByVertex() {
        return minSize != maxSize;
    }
}

package rastersim.workload.gl.pixels;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import rastersim.workload.gl.call.GlError;

/**
 * Reads images out of a program's memory, to rows from the bottom.
 *
 * @param data starts at the address that the program gave
 */
public record Unpacker(ByteBuffer data, PixelStore store) {
    /**
     * Pixels as 0xAARRGGBB, or as colour indices.
     *
     * @param dimensions 1 to 3; the store's settings for a further one do not apply
     * @param border the pixels on each side, in each dimension, that lie around {@code size} and are left out
     */
    public int[] colors(PixelLayout layout, Extent size, int dimensions, int border) {
        if (size.isEmpty()) return new int[0];
        if (layout.isOneBit()) {
            return IntStream.of(bits(size)).map(pixel -> pixel & 1).toArray();
        }
        int step = layout.bytes();
        int rowBorder = dimensions > 1 ? border : 0;
        long row = store.rowBytes(size.width() + 2 * border, Byte.SIZE * step);
        double slice = (double) row * (store.imageHeight > 0 ? store.imageHeight : size.height() + 2 * rowBorder);
        double start = ((double) store.skipPixels + border) * step
                + ((double) store.skipRows + rowBorder) * row
                + (dimensions == 3 ? ((double) store.skipImages + border) * slice : 0);
        requireBytes(start + (size.depth() - 1) * slice + (size.height() - 1.0) * row + (double) size.width() * step);
        ByteBuffer bytes = data.duplicate().order(store.swapBytes ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int[] pixels = new int[size.pixels()];
        for (int line = 0; line < size.depth() * size.height(); line++) {
            int z = line / size.height();
            int at = (int) (start + z * slice + (double) (line % size.height()) * row);
            layout.readRow(bytes, at, pixels, line * size.width(), size.width());
        }
        return pixels;
    }

    /** A bitmap, as opaque white where a bit is set and 0 elsewhere. */
    public int[] bits(Extent size) {
        if (size.isEmpty()) return new int[0];
        long row = store.rowBytes(size.width(), 1);
        long lastRowBytes = ((long) store.skipPixels + size.width() + 7) / 8;
        requireBytes(((double) store.skipRows + (double) size.height() * size.depth() - 1) * row + lastRowBytes);
        int[] pixels = new int[size.pixels()];
        for (int i = 0; i < pixels.length; i++) {
            long bit = (long) store.skipPixels + i % size.width();
            int octet = data.get((int) (((long) store.skipRows + i / size.width()) * row + bit / 8));
            pixels[i] = -(octet >> (store.lsbFirst ? bit % 8 : 7 - bit % 8) & 1);
        }
        return pixels;
    }

    /** A compressed image, as 0xAARRGGBB. */
    public int[] blocks(S3tc format, Extent size) {
        requireBytes(format.bytes(size));
        return format.decode(data, size);
    }

    private void requireBytes(double count) {
        GlError.require(count <= data.limit(), "with fewer bytes than its image needs");
    }
}

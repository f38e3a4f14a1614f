package rastersim.workload.gl.pixels;

import java.nio.ByteBuffer;

/** The formats of EXT_texture_compression_s3tc, in the order of their numbers. Each packs blocks of 4x4 texels. */
public enum S3tc {
    RGB_DXT1,
    RGBA_DXT1,
    RGBA_DXT3,
    RGBA_DXT5;

    private static final int OPAQUE = 0xFF00_0000;

    private int blockBytes() {
        return this == RGB_DXT1 || this == RGBA_DXT1 ? 8 : 16;
    }

    double bytes(Extent size) {
        return Math.ceil(size.width() / 4.0) * Math.ceil(size.height() / 4.0) * size.depth() * blockBytes();
    }

    int[] decode(ByteBuffer data, Extent size) {
        int[] texels = new int[size.pixels()];
        int[] block = new int[16];
        int at = 0;
        for (int slice = 0; slice < size.depth(); slice++) {
            for (int y = 0; y < size.height(); y += 4) {
                for (int x = 0; x < size.width(); x += 4, at += blockBytes()) {
                    decodeBlock(data, at, block);
                    for (int row = 0; row < Math.min(4, size.height() - y); row++) {
                        int to = (slice * size.height() + y + row) * size.width() + x;
                        System.arraycopy(block, 4 * row, texels, to, Math.min(4, size.width() - x));
                    }
                }
            }
        }
        return texels;
    }

    private void decodeBlock(ByteBuffer data, int at, int[] block) {
        long colors = data.getLong(at + blockBytes() - Long.BYTES);
        int[] palette = palette((int) colors & 0xFFFF, (int) colors >>> 16);
        long alphas = data.getLong(at);
        for (int i = 0; i < block.length; i++) {
            int color = palette[(int) (colors >> (32 + 2 * i)) & 3];
            block[i] = switch (this) {
                case RGB_DXT1 -> color | OPAQUE;
                case RGBA_DXT1 -> color;
                case RGBA_DXT3 -> (color & ~OPAQUE) | ((int) (alphas >> (4 * i)) & 0xF) * 0x1100_0000;
                case RGBA_DXT5 -> (color & ~OPAQUE) | alpha(alphas, (int) (alphas >> (16 + 3 * i)) & 7) << 24;
            };
        }
    }

    private int[] palette(int first565, int second565) {
        int first = widen(first565);
        int second = widen(second565);
        return first565 > second565 || blockBytes() > Long.BYTES
                ? new int[] {first, second, mix(first, second, 2), mix(second, first, 2)}
                : new int[] {first, second, mix(first, second, 1), 0};
    }

    private static int widen(int rgb565) {
        int red = rgb565 >> 11;
        int green = rgb565 >> 5 & 0x3F;
        int blue = rgb565 & 0x1F;
        return OPAQUE | (red << 3 | red >> 2) << 16 | (green << 2 | green >> 4) << 8 | blue << 3 | blue >> 2;
    }

    /** So many parts of one colour to one part of the other. */
    private static int mix(int color, int other, int parts) {
        int mixed = OPAQUE;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= ((parts * (color >> shift & 0xFF) + (other >> shift & 0xFF)) / (parts + 1)) << shift;
        }
        return mixed;
    }

    private static int alpha(long block, int code) {
        int first = (int) block & 0xFF;
        int second = (int) block >> 8 & 0xFF;
        int steps = first > second ? 7 : 5;
        if (code < 2) return code == 0 ? first : second;
        if (code > steps) return code == 6 ? 0 : 0xFF;
        return ((steps + 1 - code) * first + (code - 1) * second) / steps;
    }
}

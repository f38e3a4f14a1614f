package rastersim.workload.gl.pixels;

import java.nio.ByteBuffer;
import java.util.Arrays;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.DataType;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;

/** A pixel's format and type: which channels it has, and in which bits. */
public final class PixelLayout {
    // Multiplying a channel's 8 bits by one of these puts them in place.
    private static final int R = 0x1_0000;
    private static final int G = 0x100;
    private static final int B = 1;
    private static final int A = 0x100_0000;
    private static final int L = R | G | B;

    /** A colour index, which is no channel. */
    private static final int[] INDEX = {};

    private static final PixelLayout ONE_BIT_INDEX = new PixelLayout(INDEX, DataType.UNSIGNED_BYTE, false);

    private final int[] places;
    private final DataType type;

    /** The bits of each component of a packed type, from the first; none when each has a number of its own. */
    private final int[] widths;

    private final boolean firstIsLowest;
    private final int absent;

    private PixelLayout(int[] places, DataType type, boolean firstIsLowest, int... widths) {
        GlError.require(
                widths.length == 0 || widths.length == places.length, "with a type that does not fit its format");
        this.places = places;
        this.type = type;
        this.firstIsLowest = firstIsLowest;
        this.widths = widths;
        absent = Arrays.stream(places).anyMatch(place -> place == A) ? 0 : 0xFF00_0000;
    }

    /** From two arguments in a row: the format, and then the type. */
    public static PixelLayout of(Call call, int format) {
        int[] places = places(call, format);
        if (places.length == 0 && call.integer(format + 1) == GL.BITMAP) return ONE_BIT_INDEX;
        return switch (call.integer(format + 1)) {
            case GL.UNSIGNED_BYTE_3_3_2 -> new PixelLayout(places, DataType.UNSIGNED_BYTE, false, 3, 3, 2);
            case GL.UNSIGNED_BYTE_2_3_3_REV -> new PixelLayout(places, DataType.UNSIGNED_BYTE, true, 3, 3, 2);
            case GL.UNSIGNED_SHORT_5_6_5 -> new PixelLayout(places, DataType.UNSIGNED_SHORT, false, 5, 6, 5);
            case GL.UNSIGNED_SHORT_5_6_5_REV -> new PixelLayout(places, DataType.UNSIGNED_SHORT, true, 5, 6, 5);
            case GL.UNSIGNED_SHORT_4_4_4_4 -> new PixelLayout(places, DataType.UNSIGNED_SHORT, false, 4, 4, 4, 4);
            case GL.UNSIGNED_SHORT_4_4_4_4_REV -> new PixelLayout(places, DataType.UNSIGNED_SHORT, true, 4, 4, 4, 4);
            case GL.UNSIGNED_SHORT_5_5_5_1 -> new PixelLayout(places, DataType.UNSIGNED_SHORT, false, 5, 5, 5, 1);
            case GL.UNSIGNED_SHORT_1_5_5_5_REV -> new PixelLayout(places, DataType.UNSIGNED_SHORT, true, 5, 5, 5, 1);
            case GL.UNSIGNED_INT_8_8_8_8 -> new PixelLayout(places, DataType.UNSIGNED_INT, false, 8, 8, 8, 8);
            case GL.UNSIGNED_INT_8_8_8_8_REV -> new PixelLayout(places, DataType.UNSIGNED_INT, true, 8, 8, 8, 8);
            case GL.UNSIGNED_INT_10_10_10_2 -> new PixelLayout(places, DataType.UNSIGNED_INT, false, 10, 10, 10, 2);
            case GL.UNSIGNED_INT_2_10_10_10_REV -> new PixelLayout(places, DataType.UNSIGNED_INT, true, 10, 10, 10, 2);
            default -> new PixelLayout(places, DataType.of(call, format + 1), false);
        };
    }

    private static int[] places(Call call, int format) {
        return switch (call.integer(format)) {
            case GL.COLOR_INDEX -> INDEX;
            case GL.RED -> new int[] {R};
            case GL.GREEN -> new int[] {G};
            case GL.BLUE -> new int[] {B};
            case GL.ALPHA -> new int[] {A};
            case GL.RG -> new int[] {R, G};
            case GL.RGB -> new int[] {R, G, B};
            case GL.BGR -> new int[] {B, G, R};
            case GL.RGBA -> new int[] {R, G, B, A};
            case GL.BGRA -> new int[] {B, G, R, A};
            case GL.ABGR_EXT -> new int[] {A, B, G, R};
            case GL.LUMINANCE -> new int[] {L};
            case GL.LUMINANCE_ALPHA -> new int[] {L, A};
            default -> throw call.unknown(format);
        };
    }

    /** Whether pixels are read as colour indices, for {@link PixelTransfer#lookUp}. */
    public boolean isIndexed() {
        return places.length == 0;
    }

    boolean isOneBit() {
        return this == ONE_BIT_INDEX;
    }

    int bytes() {
        return type.bytes * (widths.length > 0 || isIndexed() ? 1 : places.length);
    }

    /** Reads pixels in a row from that byte on, as 0xAARRGGBB or as indices, into a part of an array. */
    void readRow(ByteBuffer data, int at, int[] pixels, int first, int count) {
        int step = bytes();
        if (type != DataType.UNSIGNED_BYTE || widths.length > 0 || isIndexed()) {
            for (int x = 0; x < count; x++) pixels[first + x] = read(data, at + x * step);
            return;
        }
        byte[] bytes = data.array();
        Arrays.fill(pixels, first, first + count, absent);
        for (int channel = 0; channel < step; channel++) {
            int start = data.arrayOffset() + at + channel;
            int place = places[channel];
            for (int x = 0; x < count; x++) pixels[first + x] |= (bytes[start + x * step] & 0xFF) * place;
        }
    }

    private int read(ByteBuffer data, int at) {
        if (isIndexed()) return (int) (long) type.read(data, at);
        int argb = absent;
        if (widths.length > 0) return argb | unpack((long) type.read(data, at));
        for (int i = 0; i < places.length; i++) {
            argb |= level(type.normalised(type.read(data, at + i * type.bytes))) * places[i];
        }
        return argb;
    }

    private int unpack(long word) {
        int argb = 0;
        int before = 0;
        for (int i = 0; i < places.length; i++) {
            int shift = firstIsLowest ? before : Byte.SIZE * type.bytes - before - widths[i];
            int most = (1 << widths[i]) - 1;
            argb |= ((int) (word >> shift & most) * 255 + most / 2) / most * places[i];
            before += widths[i];
        }
        return argb;
    }

    /** 0 to 1, clamped, as 0 to 255. */
    static int level(double value) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, value)));
    }

    /** Where red (0), green, blue or alpha (3) lies in 0xAARRGGBB. */
    static int shiftOf(int channel) {
        return channel == 3 ? 24 : 16 - 8 * channel;
    }
}

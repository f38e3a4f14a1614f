package rastersim.workload.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Set;

/** Decodes Truevision TGA: true colour, grey or palette; plain or run-length coded; from any corner. */
final class TgaDecoder {
    private static final int HEADER_BYTES = 18;

    // Image types, and the bit that adds run-length coding to each.
    private static final int PALETTE = 1;
    private static final int TRUE_COLOR = 2;
    private static final int GREY = 3;
    private static final int RUN_LENGTH = 8;

    // The descriptor byte.
    private static final int ALPHA_BITS = 0x0F;
    private static final int FROM_RIGHT = 0x10;
    private static final int FROM_TOP = 0x20;

    private static final int LONGEST_PACKET = 128;
    private static final int OPAQUE = 0xFF000000;
    private static final Set<Integer> COLOR_BITS = Set.of(15, 16, 24, 32);

    final int width;
    final int height;

    private final ByteBuffer in;
    private final boolean hasPalette;
    private final int kind;
    private final boolean runLength;
    private final int firstEntry;
    private final int entries;
    private final int entryBits;
    private final int pixelBits;
    private final int descriptor;
    private int[] palette = {};

    /** Reads the header of a file that {@link #isTga} accepts. */
    TgaDecoder(byte[] file) {
        in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        hasPalette = file[1] != 0;
        kind = file[2] & ~RUN_LENGTH;
        runLength = (file[2] & RUN_LENGTH) != 0;
        firstEntry = in.getChar(3);
        entries = in.getChar(5);
        entryBits = file[7];
        width = in.getChar(12);
        height = in.getChar(14);
        pixelBits = file[16];
        descriptor = file[17];
    }

    /** The format has no signature, so a header must make sense as a whole. */
    static boolean isTga(byte[] file) {
        return file.length >= HEADER_BYTES && (file[1] == 0 || file[1] == 1) && new TgaDecoder(file).makesSense();
    }

    private boolean makesSense() {
        if (width == 0 || height == 0 || (hasPalette && entries > 0 && !COLOR_BITS.contains(entryBits))) return false;
        return switch (kind) {
            case PALETTE -> hasPalette && (pixelBits == 8 || pixelBits == 16);
            case TRUE_COLOR -> COLOR_BITS.contains(pixelBits);
            case GREY -> pixelBits == 8 || pixelBits == 16;
            default -> false;
        };
    }

    /** 0xAARRGGBB, row by row from the bottom. The caller has checked the sides against its limit. */
    int[] texels() throws IOException {
        int idBytes = Byte.toUnsignedInt(in.get(0));
        require(HEADER_BYTES + idBytes);
        in.position(HEADER_BYTES + idBytes);
        palette = new int[hasPalette ? entries : 0];
        for (int i = 0; i < palette.length; i++) palette[i] = color(next(entryBits), entryBits);

        int count = width * height;
        require(runLength ? (long) count / LONGEST_PACKET * (1 + bytes(pixelBits)) : (long) count * bytes(pixelBits));
        int[] texels = new int[count];
        for (int at = 0; at < count; ) at = packet(texels, at);
        // Some writers leave every alpha at 0, and mean nothing by it.
        if (Arrays.stream(texels).allMatch(texel -> texel >>> 24 == 0)) Arrays.setAll(texels, i -> texels[i] | OPAQUE);
        return fromBottomLeft(texels);
    }

    /** Returns where it ends. A packet may run on into the next row, and a plain file is one long packet. */
    private int packet(int[] texels, int start) throws IOException {
        int header = runLength ? next(8) : 0;
        int end = runLength ? Math.min(texels.length, start + header % LONGEST_PACKET + 1) : texels.length;
        if (header >= LONGEST_PACKET) {
            Arrays.fill(texels, start, end, pixel());
        } else {
            for (int at = start; at < end; at++) texels[at] = pixel();
        }
        return end;
    }

    private int pixel() throws IOException {
        int value = next(pixelBits);
        if (kind == TRUE_COLOR) return color(value, pixelBits);
        if (kind == GREY) return (pixelBits == 8 ? OPAQUE : (value >> 8) << 24) | ((value & 0xFF) * 0x010101);
        if (value < firstEntry || value - firstEntry >= palette.length) {
            throw new IOException("colour " + value + " is not in its palette of " + palette.length);
        }
        return palette[value - firstEntry];
    }

    /** Two bytes hold five bits a channel. Their top bit is alpha only if the header counts it as such. */
    private int color(int value, int bits) {
        if (bits >= 24) return bits == 32 ? value : value | OPAQUE;
        boolean clear = bits == 16 && (descriptor & ALPHA_BITS) != 0 && (value & 0x8000) == 0;
        int color = clear ? 0 : OPAQUE;
        for (int channel = 0; channel < 3; channel++) {
            color |= ((((value >> (5 * channel)) & 31) * 255 + 15) / 31) << (8 * channel);
        }
        return color;
    }

    private int[] fromBottomLeft(int[] stored) {
        if ((descriptor & (FROM_TOP | FROM_RIGHT)) == 0) return stored;
        int[] texels = new int[stored.length];
        for (int y = 0; y < height; y++) {
            int row = ((descriptor & FROM_TOP) == 0 ? y : height - 1 - y) * width;
            for (int x = 0; x < width; x++) {
                texels[y * width + x] = stored[row + ((descriptor & FROM_RIGHT) == 0 ? x : width - 1 - x)];
            }
        }
        return texels;
    }

    private int next(int bits) throws IOException {
        require(bytes(bits));
        int value = 0;
        for (int i = 0; i < bytes(bits); i++) value |= Byte.toUnsignedInt(in.get()) << (8 * i);
        return value;
    }

    private void require(long bytes) throws IOException {
        if (bytes > in.remaining()) throw new IOException("the file is cut short");
    }

    private static int bytes(int bits) {
        return (bits + 7) / 8;
    }
}

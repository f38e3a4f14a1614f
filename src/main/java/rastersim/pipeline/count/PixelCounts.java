package rastersim.pipeline.count;

import java.util.Arrays;
import rastersim.command.Size;
import rastersim.datapath.Quad;
import rastersim.fixed.Bits;

/** For each pixel of the frame in hand, how many fragments were shaded and whether any was written. */
public class PixelCounts {
    // A sample's byte: whether it was written, and below that a count, which is emptied whenever it is full.
    private static final int WRITTEN = 7;
    private static final int FULL = 1 << (WRITTEN - 1);
    private static final int EACH_BYTE = 0x0101_0101;

    private final Size pixels;
    private final int scaleBits;
    private final int quadsAcross;

    /** A byte for each sample, so that the frame takes little of the host's cache. */
    private final int[] quads;

    /** For each of those bytes, what has been emptied from its count. Most frames never need it. */
    private int[] emptied = {};

    public PixelCounts(Size pixels, Size samples) {
        this.pixels = pixels;
        scaleBits = Integer.numberOfTrailingZeros(samples.width() / pixels.width());
        quadsAcross = Bits.divideUp(samples.width(), 2);
        quads = new int[quadsAcross * Bits.divideUp(samples.height(), 2)];
    }

    public void startFrame() {
        Arrays.fill(quads, 0);
        Arrays.fill(emptied, 0);
    }

    public void shade(Quad quad) {
        int place = placeOf(quad.x, quad.y);
        quads[place] += bitToByte(quad.mask);
        if ((quads[place] & FULL * EACH_BYTE) != 0) empty(place);
    }

    private void empty(int place) {
        if (emptied.length == 0) emptied = new int[Quad.SAMPLES * quads.length];
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            emptied[Quad.SAMPLES * place + sample] += quads[place] >> (Byte.SIZE * sample) & FULL;
        }
        quads[place] &= ~(FULL * EACH_BYTE);
    }

    /** Returns how many pixels the quad is the first to write. */
    public int write(Quad quad) {
        int place = placeOf(quad.x, quad.y);
        int added = bitToByte(scaleBits > 0 ? Math.min(quad.mask, 1) : quad.mask) << WRITTEN & ~quads[place];
        quads[place] |= added;
        return Integer.bitCount(added);
    }

    /** Moves each of a mask's four bits to the bottom of its sample's byte. */
    private static int bitToByte(int mask) {
        return mask * 0x0020_4081 & EACH_BYTE;
    }

    private int placeOf(int x, int y) {
        return (y >> 1) * quadsAcross + (x >> 1);
    }

    /** Row by row from the top. */
    public int[] shaded() {
        int[] shaded = new int[pixels.width() * pixels.height()];
        for (int y = 0; y < pixels.height() << scaleBits; y++) {
            int row = (y >> scaleBits) * pixels.width();
            for (int x = 0; x < pixels.width() << scaleBits; x++) {
                int place = placeOf(x, y);
                int sample = 2 * (y & 1) + (x & 1);
                int count = quads[place] >> (Byte.SIZE * sample) & (FULL - 1);
                if (emptied.length > 0) count += emptied[Quad.SAMPLES * place + sample];
                shaded[row + (x >> scaleBits)] += count;
            }
        }
        return shaded;
    }
}

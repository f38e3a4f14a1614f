package rastersim.pipeline.count;

import java.util.Arrays;
import rastersim.command.Size;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Quad;
import rastersim.fixed.Bits;

/** For each pixel of the frame in hand, how many fragments were shaded and whether any was written. */
public class PixelCounts {
    private final Size pixels;
    private final boolean quadIsPixel;
    private final int quadsAcross;

    /** For each quad, a word per row with a 32-bit count per sample. */
    private final long[] shadedPairs;

    private final byte[] writtenMasks;

    public PixelCounts(Size pixels, Framebuffer target) {
        this.pixels = pixels;
        quadIsPixel = target.scale() == 2;
        quadsAcross = Bits.divideUp(target.width, 2);
        writtenMasks = new byte[quadsAcross * Bits.divideUp(target.samples().height(), 2)];
        shadedPairs = new long[2 * writtenMasks.length];
    }

    public void startFrame() {
        Arrays.fill(shadedPairs, 0);
        Arrays.fill(writtenMasks, (byte) 0);
    }

    public void shade(Quad quad) {
        int at = 2 * placeOf(quad);
        shadedPairs[at] += pair(quad.mask);
        shadedPairs[at + 1] += pair(quad.mask >> 2);
    }

    private static long pair(int mask) {
        return (mask & 1L) | ((mask & 2L) << 31);
    }

    /** Returns how many pixels the quad is the first to write. */
    public int write(Quad quad) {
        int place = placeOf(quad);
        int added = (quadIsPixel ? Math.min(quad.mask, 1) : quad.mask) & ~writtenMasks[place];
        writtenMasks[place] |= (byte) added;
        return Integer.bitCount(added);
    }

    private int placeOf(Quad quad) {
        return (quad.y >> 1) * quadsAcross + (quad.x >> 1);
    }

    /** Row by row from the top. */
    public int[] shaded() {
        int[] shaded = new int[pixels.width() * pixels.height()];
        int scaleBits = quadIsPixel ? 1 : 0;
        for (int y = 0; y < pixels.height() << scaleBits; y++) {
            int pairs = 2 * (y >> 1) * quadsAcross + (y & 1);
            int row = (y >> scaleBits) * pixels.width();
            for (int x = 0; x < pixels.width() << scaleBits; x++) {
                shaded[row + (x >> scaleBits)] += (int) (shadedPairs[pairs + (x & ~1)] >>> (32 * (x & 1)));
            }
        }
        return shaded;
    }
}

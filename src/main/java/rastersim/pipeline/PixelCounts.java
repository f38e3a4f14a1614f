package rastersim.pipeline;

import java.util.Arrays;
import rastersim.command.Size;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Quad;
import rastersim.fixed.Bits;

/** For each pixel of the frame in hand, how many fragments were shaded and whether any was written. */
final class PixelCounts {
    private final int width;
    private final boolean quadIsPixel;
    private final int quadsAcross;
    private final int[] shaded;
    private final byte[] writtenMasks;

    PixelCounts(Size pixels, Framebuffer target) {
        width = pixels.width();
        quadIsPixel = target.scale() == 2;
        quadsAcross = Bits.divideUp(target.width, 2);
        shaded = new int[width * pixels.height()];
        writtenMasks = new byte[quadsAcross * Bits.divideUp(target.samples().height(), 2)];
    }

    void startFrame() {
        Arrays.fill(shaded, 0);
        Arrays.fill(writtenMasks, (byte) 0);
    }

    void shade(Quad quad) {
        if (quadIsPixel) {
            shaded[placeOf(quad)] += quad.fragments();
            return;
        }
        for (int left = quad.mask; left != 0; left &= left - 1) {
            shaded[quad.offset(Integer.numberOfTrailingZeros(left), width)]++;
        }
    }

    /** Returns how many pixels the quad is the first to write. */
    int write(Quad quad) {
        int place = placeOf(quad);
        int pixels = quadIsPixel ? Math.min(quad.mask, 1) : quad.mask;
        int added = pixels & ~writtenMasks[place];
        writtenMasks[place] |= (byte) added;
        return Integer.bitCount(added);
    }

    private int placeOf(Quad quad) {
        return (quad.y >> 1) * quadsAcross + (quad.x >> 1);
    }

    int[] shaded() {
        return shaded;
    }
}

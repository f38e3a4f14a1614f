package rastersim.export;

import java.util.Arrays;
import rastersim.analysis.Image;

/**
 * How two images of one size differ. A pixel's error is the largest difference of its red, green and blue, 0 to 255.
 *
 * @param differing pixels whose error is above the tolerance
 * @param psnr in decibels, over all three channels; infinite for equal images
 * @param first index of the first differing pixel, or -1
 */
public record ImageDifference(long differing, int largestError, double psnr, int first) {
    public static ImageDifference between(Image a, Image b, int tolerance) {
        long differing = 0;
        long squares = 0;
        int largest = 0;
        int first = -1;
        for (int at = 0; at < a.pixels().length; at++) {
            int error = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                int channel = gap(a.pixels()[at], b.pixels()[at], shift);
                squares += (long) channel * channel;
                error = Math.max(error, channel);
            }
            largest = Math.max(largest, error);
            if (error > tolerance && differing++ == 0) first = at;
        }
        double meanSquare = squares / (3.0 * a.pixels().length);
        return new ImageDifference(differing, largest, 10 * StrictMath.log10(255 * 255 / meanSquare), first);
    }

    /** The first image in dim grey, with each differing pixel from red (the least error) to yellow (the largest). */
    public Image picture(Image a, Image b, int tolerance) {
        int[] pixels = new int[a.pixels().length];
        Arrays.setAll(pixels, at -> {
            int p = a.pixels()[at];
            int q = b.pixels()[at];
            int error = Math.max(gap(p, q, 0), Math.max(gap(p, q, 8), gap(p, q, 16)));
            if (error > tolerance) return 0xff0000 | (255 * error / largestError) << 8;
            return ((p >> 16 & 255) + (p >> 8 & 255) + (p & 255)) / 9 * 0x010101;
        });
        return new Image(a.size(), pixels);
    }

    private static int gap(int p, int q, int shift) {
        return Math.abs((p >> shift & 255) - (q >> shift & 255));
    }
}

package rastersim.datapath;

import java.util.Arrays;
import rastersim.command.Size;
import rastersim.config.Config;
import rastersim.config.Settings;
import rastersim.fixed.Rounding;

/** The colour and depth of every sample, row by row from the top. */
public final class Framebuffer {
    private static final int OPAQUE_BLACK = 0xFF00_0000;

    public final int width;

    /** 0xAARRGGBB; an RGB565 buffer holds its values widened. */
    public final int[] color;

    /** Unsigned. */
    public final int[] depth;

    private final Size pixels;
    private final Size samples;
    private final Precision precision;

    public Framebuffer(Size pixels, Config config, Precision precision) {
        this.pixels = pixels;
        this.precision = precision;
        samples = samplesOf(pixels, config);
        width = samples.width();
        color = new int[width * samples.height()];
        depth = new int[color.length];
    }

    /** Four samples make a pixel a 2x2 grid of them. */
    public static Size samplesOf(Size pixels, Config config) {
        return config.get(Settings.SAMPLES) == 1 ? pixels : new Size(2 * pixels.width(), 2 * pixels.height());
    }

    public Size samples() {
        return samples;
    }

    /** Samples along a pixel's side. */
    public int scale() {
        return width / pixels.width();
    }

    public void startFrame() {
        clearColor(OPAQUE_BLACK);
        clearDepth(precision.maxDepth());
    }

    public void clearColor(int argb) {
        Arrays.fill(color, stored(argb));
    }

    public void clearDepth(long value) {
        Arrays.fill(depth, (int) value);
    }

    /** A colour as it reads back from the buffer. */
    public int stored(int argb) {
        if (!precision.rgb565) return argb;
        return OPAQUE_BLACK | coarsen(argb >> 16, 5) << 16 | coarsen(argb >> 8, 6) << 8 | coarsen(argb, 5);
    }

    private int coarsen(int channel, int bits) {
        int value = channel & 0xFF;
        int kept =
                precision.rounding == Rounding.NEAREST ? (value * ((1 << bits) - 1) + 127) / 255 : value >> (8 - bits);
        return kept << (8 - bits) | kept >> (2 * bits - 8);
    }

    /** The picture so far, with each pixel's samples averaged. */
    public Frame resolve(int number, int[] shaded) {
        if (scale() == 1) return new Frame(number, pixels, color, depth, precision.depthBits, shaded);
        int[] colors = new int[color.length / 4];
        int[] depths = new int[colors.length];
        for (int pixel = 0; pixel < colors.length; pixel++) {
            int first = 2 * (pixel / pixels.width() * width + pixel % pixels.width());
            colors[pixel] = stored(average(first));
            depths[pixel] = depth[first];
        }
        return new Frame(number, pixels, colors, depths, precision.depthBits, shaded);
    }

    private int average(int first) {
        int average = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int sum = 0;
            for (int sample = 0; sample < Quad.SAMPLES; sample++) {
                sum += color[first + (sample >> 1) * width + (sample & 1)] >> shift & 0xFF;
            }
            average |= (int) precision.rounding.shift(sum, 2) << shift;
        }
        return average;
    }
}

package rastersim.datapath;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rastersim.command.Background;
import rastersim.command.Size;
import rastersim.config.Config;
import rastersim.config.Settings;
import rastersim.datapath.texture.RewrittenImages;

/** The colour, depth and stencil of every sample, row by row from the top. */
public final class Framebuffer {
    private static final int OPAQUE_BLACK = 0xFF00_0000;

    public final int width;

    /** 0xAARRGGBB; a narrower buffer holds its values widened. */
    public final int[] color;

    /** Unsigned. */
    public final int[] depth;

    public final byte[] stencil;

    /** The texture images that commands have written to. */
    public final RewrittenImages images = new RewrittenImages();

    private final StoredColor format;
    private final Size pixels;
    private final Size samples;
    private final Precision precision;
    private int clearFrom;
    private int clearTo;

    public Framebuffer(Size pixels, Config config, Precision precision) {
        this(pixels, config, precision, null);
    }

    /** Takes over the arrays of one with the same samples that is no longer used. That spares the host fresh memory. */
    public Framebuffer(Size pixels, Config config, Precision precision, @Nullable Framebuffer spare) {
        this.pixels = pixels;
        this.precision = precision;
        samples = samplesOf(pixels, config);
        width = samples.width();
        if (spare != null) {
            color = spare.color;
            depth = spare.depth;
            stencil = spare.stencil;
            Arrays.fill(color, 0);
            Arrays.fill(depth, 0);
            Arrays.fill(stencil, (byte) 0);
        } else {
            color = new int[width * samples.height()];
            depth = new int[color.length];
            stencil = new byte[color.length];
        }
        clearTo = color.length;
        format = new StoredColor(precision.colorFormat, precision.rounding);
    }

    /** Four samples make a pixel a 2x2 grid of them. */
    public static Size samplesOf(Size pixels, Config config) {
        return config.get(Settings.SAMPLES) == 1 ? pixels : new Size(2 * pixels.width(), 2 * pixels.height());
    }

    public Size pixels() {
        return pixels;
    }

    public Size samples() {
        return samples;
    }

    /** Samples along a pixel's side. */
    public int scale() {
        return width / pixels.width();
    }

    /** Has clears write only an area's rows, until the next frame starts cleared. */
    public void limitClears(Box rows) {
        clearFrom = rows.top * width;
        clearTo = rows.bottom * width;
    }

    public void startFrame() {
        clearFrom = 0;
        clearTo = color.length;
        clearColor(OPAQUE_BLACK);
        clearDepth(precision.maxDepth());
        clearStencil(0);
    }

    /** Gives each sample its pixel's values. */
    public void load(Background background) {
        long farthest = (1L << background.depthBits()) - 1;
        for (int sample = 0; sample < color.length; sample++) {
            int pixel = sample / width / scale() * pixels.width() + sample % width / scale();
            color[sample] = stored(background.color()[pixel]);
            depth[sample] = (int) ((background.depth()[pixel] * precision.maxDepth() + farthest / 2) / farthest);
            stencil[sample] = background.stencil()[pixel];
        }
    }

    public void clearColor(int argb) {
        Arrays.fill(color, clearFrom, clearTo, stored(argb));
    }

    public void clearDepth(long value) {
        Arrays.fill(depth, clearFrom, clearTo, (int) value);
    }

    public void clearStencil(int value) {
        Arrays.fill(stencil, clearFrom, clearTo, (byte) value);
    }

    /** A colour as it reads back from the buffer. */
    public int stored(int argb) {
        return format.of(argb);
    }

    /** The picture so far, with each pixel's samples averaged. */
    public Frame resolve(int number, int[] shaded) {
        if (scale() == 1) return new Frame(number, pixels, color, depth, precision.depthBits, shaded);
        int[] colors = new int[color.length / 4];
        int[] depths = new int[colors.length];
        for (int pixel = 0; pixel < colors.length; pixel++) {
            int first = 2 * (pixel / pixels.width() * width + pixel % pixels.width());
            colors[pixel] = pixel(pixel % pixels.width(), pixel / pixels.width());
            depths[pixel] = depth[first];
        }
        return new Frame(number, pixels, colors, depths, precision.depthBits, shaded);
    }

    /** A pixel's colour, counted from the top left. */
    public int pixel(int x, int y) {
        return width == pixels.width() ? color[y * width + x] : stored(average(2 * (y * width + x)));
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

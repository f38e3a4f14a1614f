package rastersim.datapath.fragment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.command.HostFormat;
import rastersim.command.Sampler;
import rastersim.command.Sampler.Filter;
import rastersim.command.Sampler.Kernel;
import rastersim.command.Sampler.Mipmap;
import rastersim.command.Sampler.Wrap;
import rastersim.command.Texture;
import rastersim.command.Texture.Level;
import rastersim.datapath.Channels;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.fixed.Bits;
import rastersim.fixed.Transcendental;

/** Samples a texture for the fragments of a quad. Coordinates are Q.20; filter weights have 8 bits. */
final class TextureUnit {
    static final int COORDINATE_BITS = HostFormat.VALUE_BITS;

    private static final long ONE = 1L << COORDINATE_BITS;
    private static final int WEIGHT_BITS = 8;
    private static final int WHOLE = 1 << WEIGHT_BITS;

    // What the caller fills in, and gets back as 0xAARRGGBB.
    final long[] u = new long[Quad.SAMPLES];
    final long[] v = new long[Quad.SAMPLES];
    final long[] levelBias = new long[Quad.SAMPLES];
    final int[] texels = new int[Quad.SAMPLES];

    private final long weightBias;
    private final @Nullable TexelObserver observer;

    TextureUnit(Precision precision, @Nullable TexelObserver observer) {
        this.observer = observer;
        weightBias = precision.rounding.bias(WEIGHT_BITS) * Channels.ONES;
    }

    /** The samples whose coordinates are needed: all four where their differences choose a mipmap level. */
    static int samplesNeeded(@Nullable Sampler sampler, int mask) {
        return sampler != null && sampler.filter().needsDetail() ? Quad.ALL : mask;
    }

    /** Filters for a set of the quad's samples, and adds to its count. */
    void sample(Sampler sampler, Quad quad, int samples, boolean biased) {
        if (sampler.filter().needsDetail()) {
            quad.textureSamples += sampleLevels(sampler, samples, biased);
            return;
        }
        quad.textureSamples++;
        Level level = sampler.texture().levels().get(0);
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            if (((samples >> sample) & 1) == 0) continue;
            long s = wrap(u[sample], sampler.wrapU());
            long t = wrap(v[sample], sampler.wrapV());
            texels[sample] = Channels.pack(filter(sampler, sampler.filter().magnify(), 0, level, s, t));
        }
    }

    /** Returns 2 if any sample lies between two levels, and otherwise 1. */
    private int sampleLevels(Sampler sampler, int samples, boolean biased) {
        List<Level> levels = sampler.texture().levels();
        long quadLevel = levelOfDetail(sampler.texture());
        int passes = 1;
        for (int left = samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            long s = wrap(u[sample], sampler.wrapU());
            long t = wrap(v[sample], sampler.wrapV());
            long bias = biased ? levelBias[sample] >> (COORDINATE_BITS - WEIGHT_BITS) : 0;
            int detail = (int) Bits.clamp(quadLevel + bias, 0, (levels.size() - 1L) << WEIGHT_BITS);
            Filter filter = sampler.filter();
            Kernel kernel = quadLevel + bias > 0 ? filter.minify() : filter.magnify();
            if (filter.mipmap() == Mipmap.NONE) detail = 0;
            if (filter.mipmap() == Mipmap.NEAREST) detail = (detail + WHOLE / 2 - 1) & -WHOLE;
            int index = detail >> WEIGHT_BITS;
            int towardsNext = detail & (WHOLE - 1);
            long filtered = filter(sampler, kernel, index, levels.get(index), s, t);
            if (towardsNext != 0) {
                filtered = mix(filtered, filter(sampler, kernel, index + 1, levels.get(index + 1), s, t), towardsNext);
                passes = 2;
            }
            texels[sample] = Channels.pack(filtered);
        }
        return passes;
    }

    /** Q.8: the logarithm of the longer step, in texels, from the first sample to its two neighbours. */
    private long levelOfDetail(Texture texture) {
        Level base = texture.levels().get(0);
        long square = Math.max(1, Math.max(squareStep(base, 1), squareStep(base, 2)));
        return Transcendental.log2(square, 2 * WEIGHT_BITS) >> (Transcendental.BITS + 1 - WEIGHT_BITS);
    }

    private long squareStep(Level base, int neighbour) {
        long across = texelStep(u[neighbour] - u[0], base.width());
        long up = texelStep(v[neighbour] - v[0], base.height());
        return across * across + up * up;
    }

    /** Q.8, and at most 2^22 texels, which is far past the last level. */
    private static long texelStep(long difference, int size) {
        return Math.min((Math.abs(difference) * size) >> (COORDINATE_BITS - WEIGHT_BITS), 1L << 30);
    }

    /** Folds a coordinate into 0 to 1. */
    private static long wrap(long coordinate, Wrap wrap) {
        if (wrap == Wrap.REPEAT) return coordinate & (ONE - 1);
        if (wrap == Wrap.CLAMP) return Bits.clamp(coordinate, 0, ONE);
        return ONE - Math.abs((coordinate & (2 * ONE - 1)) - ONE);
    }

    private long filter(Sampler sampler, Kernel kernel, int index, Level level, long s, long t) {
        return kernel == Kernel.LINEAR
                ? bilinear(sampler, index, level, s, t)
                : Channels.spread(nearest(sampler.texture(), index, level, s, t));
    }

    private int nearest(Texture texture, int index, Level level, long s, long t) {
        int column = Math.min((int) ((s * level.width()) >> COORDINATE_BITS), level.width() - 1);
        int row = Math.min((int) ((t * level.height()) >> COORDINATE_BITS), level.height() - 1);
        if (observer != null) observer.read(texture, index, column, column, row, row);
        return level.texels()[row * level.width() + column];
    }

    private long bilinear(Sampler sampler, int index, Level level, long s, long t) {
        int width = level.width();
        int height = level.height();
        int x = (int) ((s * width) >> (COORDINATE_BITS - WEIGHT_BITS)) - WHOLE / 2;
        int y = (int) ((t * height) >> (COORDINATE_BITS - WEIGHT_BITS)) - WHOLE / 2;
        int column0 = x >> WEIGHT_BITS;
        int column1 = column0 + 1;
        int row0 = y >> WEIGHT_BITS;
        int row1 = row0 + 1;
        if ((column0 | row0 | (width - 1 - column1) | (height - 1 - row1)) < 0) {
            column0 = inside(column0, width, sampler.wrapU());
            column1 = inside(column1, width, sampler.wrapU());
            row0 = inside(row0, height, sampler.wrapV());
            row1 = inside(row1, height, sampler.wrapV());
        }
        if (observer != null) observer.read(sampler.texture(), index, column0, column1, row0, row1);
        int[] image = level.texels();
        long lower = mix(
                Channels.spread(image[row0 * width + column0]),
                Channels.spread(image[row0 * width + column1]),
                x & (WHOLE - 1));
        long upper = mix(
                Channels.spread(image[row1 * width + column0]),
                Channels.spread(image[row1 * width + column1]),
                x & (WHOLE - 1));
        return mix(lower, upper, y & (WHOLE - 1));
    }

    /** Brings back a texel that is at most one beyond the edge. */
    private static int inside(int texel, int size, Wrap wrap) {
        if (texel >= 0 && texel < size) return texel;
        return texel < 0 == (wrap == Wrap.REPEAT) ? size - 1 : 0;
    }

    private long mix(long from, long to, int weight) {
        return Channels.highBytes((from << WEIGHT_BITS) + (to - from) * weight + weightBias);
    }
}

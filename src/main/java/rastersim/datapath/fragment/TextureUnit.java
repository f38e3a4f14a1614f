package rastersim.datapath.fragment;

import org.jspecify.annotations.Nullable;
import rastersim.command.HostFormat;
import rastersim.command.Sampler;
import rastersim.command.Sampler.Filter;
import rastersim.command.Sampler.Wrap;
import rastersim.command.Texture;
import rastersim.command.Texture.Level;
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

    /** A texel's four channels are filtered at once, each in 16 bits of a word. */
    private static final long CHANNELS = 0x00FF_00FF_00FF_00FFL;

    // What the caller fills in, and gets back as 0xAARRGGBB.
    final long[] u = new long[Quad.SAMPLES];
    final long[] v = new long[Quad.SAMPLES];
    final long[] levelBias = new long[Quad.SAMPLES];
    final int[] texels = new int[Quad.SAMPLES];

    private final long weightBias;
    private final @Nullable TexelObserver observer;

    TextureUnit(Precision precision, @Nullable TexelObserver observer) {
        this.observer = observer;
        weightBias = precision.rounding.bias(WEIGHT_BITS) * 0x0001_0001_0001_0001L;
    }

    /** The samples whose coordinates are needed: all four where their differences choose a mipmap level. */
    static int samplesNeeded(@Nullable Sampler sampler, int mask) {
        return sampler != null && sampler.filter() == Filter.TRILINEAR ? Quad.ALL : mask;
    }

    /** Filters for a set of the quad's samples, and adds to its count. */
    void sample(Sampler sampler, Quad quad, int samples, boolean biased) {
        boolean mipmapped = sampler.filter() == Filter.TRILINEAR;
        long quadLevel = mipmapped ? levelOfDetail(sampler.texture()) : 0;
        long lastLevel = mipmapped ? (sampler.texture().levels().size() - 1L) << WEIGHT_BITS : 0;
        int passes = 1;
        for (int left = samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            long s = wrap(u[sample], sampler.wrapU());
            long t = wrap(v[sample], sampler.wrapV());
            if (sampler.filter() == Filter.NEAREST) {
                texels[sample] = nearest(sampler.texture(), s, t);
                continue;
            }
            long bias = biased ? levelBias[sample] >> (COORDINATE_BITS - WEIGHT_BITS) : 0;
            int level = (int) Bits.clamp(quadLevel + bias, 0, lastLevel);
            int towardsNext = level & (WHOLE - 1);
            long filtered = bilinear(sampler, level >> WEIGHT_BITS, s, t);
            if (towardsNext != 0) {
                filtered = mix(filtered, bilinear(sampler, (level >> WEIGHT_BITS) + 1, s, t), towardsNext);
                passes = 2;
            }
            texels[sample] = (int) (filtered | (filtered >>> 24));
        }
        quad.textureSamples += passes;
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

    private int nearest(Texture texture, long s, long t) {
        Level level = texture.levels().get(0);
        int column = Math.min((int) ((s * level.width()) >> COORDINATE_BITS), level.width() - 1);
        int row = Math.min((int) ((t * level.height()) >> COORDINATE_BITS), level.height() - 1);
        if (observer != null) observer.read(texture, 0, column, column, row, row);
        return level.texels()[row * level.width() + column];
    }

    private long bilinear(Sampler sampler, int index, long s, long t) {
        Level level = sampler.texture().levels().get(index);
        int width = level.width();
        int height = level.height();
        int x = (int) ((s * width) >> (COORDINATE_BITS - WEIGHT_BITS)) - WHOLE / 2;
        int y = (int) ((t * height) >> (COORDINATE_BITS - WEIGHT_BITS)) - WHOLE / 2;
        int column0 = inside(x >> WEIGHT_BITS, width, sampler.wrapU());
        int column1 = inside((x >> WEIGHT_BITS) + 1, width, sampler.wrapU());
        int row0 = inside(y >> WEIGHT_BITS, height, sampler.wrapV());
        int row1 = inside((y >> WEIGHT_BITS) + 1, height, sampler.wrapV());
        if (observer != null) observer.read(sampler.texture(), index, column0, column1, row0, row1);
        int[] image = level.texels();
        long lower = mix(spread(image[row0 * width + column0]), spread(image[row0 * width + column1]), x & (WHOLE - 1));
        long upper = mix(spread(image[row1 * width + column0]), spread(image[row1 * width + column1]), x & (WHOLE - 1));
        return mix(lower, upper, y & (WHOLE - 1));
    }

    /** Brings back a texel that is at most one beyond the edge. */
    private static int inside(int texel, int size, Wrap wrap) {
        if (texel >= 0 && texel < size) return texel;
        return texel < 0 == (wrap == Wrap.REPEAT) ? size - 1 : 0;
    }

    private static long spread(int argb) {
        long unsigned = Integer.toUnsignedLong(argb);
        return (unsigned | unsigned << 24) & CHANNELS;
    }

    private long mix(long from, long to, int weight) {
        return (from * (WHOLE - weight) + to * weight + weightBias) >>> WEIGHT_BITS & CHANNELS;
    }
}

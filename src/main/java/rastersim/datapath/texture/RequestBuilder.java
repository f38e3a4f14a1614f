package rastersim.datapath.texture;

import rastersim.command.Sampler.Detail;
import rastersim.command.Texture.Level;
import rastersim.command.mode.TextureTarget;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.fixed.Bits;
import rastersim.fixed.Reciprocal;
import rastersim.fixed.Rounding;
import rastersim.fixed.Saturations;
import rastersim.fixed.Transcendental;

/** Makes a request of a quad's coordinates: projects them, picks a cube's face, and finds the level of detail. */
public final class RequestBuilder {
    /** Steps between samples are Q.8 texels, and at most 2^22 texels, which is far past the last level. */
    private static final int STEP_BITS = 8;

    private static final long MAX_STEP = 1L << 30;

    private final Rounding rounding;
    private final Reciprocal reciprocal;
    private final int fraction;
    private final long largest;
    private final Saturations.Limit coordinate;

    public RequestBuilder(Precision precision, Saturations saturations) {
        rounding = precision.rounding;
        reciprocal = precision.reciprocal;
        fraction = precision.texcoordFraction;
        largest = (1L << (precision.texcoordBits - 1)) - 1;
        coordinate = saturations.limit("texture coordinate", largest);
    }

    /** Holds a coordinate within its format, which is counted for a sample that is in the mask. */
    public long fit(long value, int sample, int mask) {
        return (mask >> sample & 1) != 0 ? coordinate.fit(value) : coordinate.fitQuietly(value);
    }

    /** Divides a sample's coordinates by q. */
    public void project(TextureRead read, BoundTexture texture, int sample, long q, int mask) {
        read.s[sample] = fit(divide(read.s[sample], q), sample, mask);
        read.t[sample] = fit(divide(read.t[sample], q), sample, mask);
        if (texture.target.isSolid()) read.r[sample] = fit(divide(read.r[sample], q), sample, mask);
    }

    private long divide(long dividend, long divisor) {
        return reciprocal.divide(dividend, divisor, fraction, rounding);
    }

    /**
     * Completes a request whose coordinates are in place, for all four samples if the texture needs the level of
     * detail.
     *
     * @param bias each sample's own addition to the level of detail, in Q.8
     */
    public void finish(TextureRead read, BoundTexture texture, int samples, int[] bias) {
        if (read.texture != texture) read.texture = texture;
        read.samples = samples;
        if (texture.needsDetail) {
            Detail range = texture.sampler.detail();
            int level = levelOfDetail(read, texture) + range.bias();
            for (int sample = 0; sample < Quad.SAMPLES; sample++) {
                read.detail[sample] = Bits.clamp(level + bias[sample], range.min(), range.max());
            }
        }
        if (texture.target == TextureTarget.CUBE_MAP) pickFaces(read);
    }

    /** The logarithm of the longer step, in texels, from the first sample to its two neighbours. */
    private int levelOfDetail(TextureRead read, BoundTexture texture) {
        long square = Math.max(1, Math.max(squareStep(read, texture, 1), squareStep(read, texture, 2)));
        return (int) (Transcendental.log2(square, 2 * STEP_BITS) >> (Transcendental.BITS + 1 - Detail.FRACTION_BITS));
    }

    private long squareStep(TextureRead read, BoundTexture texture, int neighbour) {
        Level base = texture.levels[0];
        if (texture.target == TextureTarget.CUBE_MAP) return squareStepOnFace(read, base.width(), neighbour);
        boolean inTexels = texture.target == TextureTarget.RECTANGLE;
        long square = square(read.s[neighbour] - read.s[0], inTexels ? 1 : base.width())
                + square(read.t[neighbour] - read.t[0], inTexels ? 1 : base.height());
        if (texture.target != TextureTarget.TEXTURE_3D) return square;
        return square + square(read.r[neighbour] - read.r[0], base.depth());
    }

    /** Both samples are seen on the first one's face, so that the step does not jump at the cube's edge. */
    private long squareStepOnFace(TextureRead read, int side, int neighbour) {
        int face = face(read, 0);
        return square(onFace(read, neighbour, face, true) - onFace(read, 0, face, true), side)
                + square(onFace(read, neighbour, face, false) - onFace(read, 0, face, false), side);
    }

    private long square(long difference, int size) {
        long texels = Math.min(Math.abs(difference), 2 * largest) * size;
        long step = Math.min(Rounding.TRUNCATE.scale(texels, fraction - STEP_BITS), MAX_STEP);
        return step * step;
    }

    private void pickFaces(TextureRead read) {
        for (int left = read.samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            int face = face(read, sample);
            long s = onFace(read, sample, face, true);
            read.t[sample] = onFace(read, sample, face, false);
            read.s[sample] = s;
            read.r[sample] = face;
        }
    }

    /** The face that the direction's largest component points at. */
    private static int face(TextureRead read, int sample) {
        long x = read.s[sample];
        long y = read.t[sample];
        long z = read.r[sample];
        if (Math.abs(z) >= Math.max(Math.abs(x), Math.abs(y))) return z < 0 ? 5 : 4;
        if (Math.abs(x) > Math.abs(y)) return x < 0 ? 1 : 0;
        return y < 0 ? 3 : 2;
    }

    /** Where a direction meets a face's plane: s or t, from 0 to 1 within the face. */
    private long onFace(TextureRead read, int sample, int face, boolean across) {
        long x = read.s[sample];
        long y = read.t[sample];
        long z = read.r[sample];
        long sign = (face & 1) == 0 ? 1 : -1;
        long major = face < 2 ? x : face < 4 ? y : z;
        long minor;
        if (across) minor = face < 2 ? -sign * z : face < 4 ? x : sign * x;
        else minor = face / 2 == 1 ? sign * z : -y;
        return Bits.clamp(divide(minor, 2 * Math.abs(major)), -largest, largest) + (1L << (fraction - 1));
    }
}

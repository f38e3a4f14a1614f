package rastersim.datapath.fragment;

import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.Varyings;
import rastersim.datapath.Vertex;
import rastersim.datapath.texture.BoundTexture;
import rastersim.datapath.texture.RequestBuilder;
import rastersim.datapath.texture.TextureRead;

/** Shades without a program. All is interpolated at the start, and the combiners run once the last texels have come. */
final class FixedFunction {
    private static final int WHITE = 0xFFFF_FFFF;
    private static final int[] NO_BIAS = new int[Quad.SAMPLES];

    private final Interpolator interpolator;
    private final RequestBuilder requests;
    private final Combiners combiners;
    private final Finisher finisher;
    private final int colorFraction;
    private final int colorBias;

    FixedFunction(Precision precision, Interpolator interpolator, RequestBuilder requests, Finisher finisher) {
        this.interpolator = interpolator;
        this.requests = requests;
        this.finisher = finisher;
        combiners = new Combiners(precision);
        colorFraction = precision.attributeFraction;
        colorBias = (int) precision.rounding.bias(colorFraction);
    }

    /** Colours a quad that has one colour and nothing else, which needs no weights. Returns whether it was one. */
    boolean fillsPlainly(AttributePlanes planes, Quad quad) {
        Shading shading = quad.state.shading;
        if (!shading.onlyModulates || shading.rounds > 0 || !hasOneColor(planes.vertices)) return false;
        Vertex vertex = planes.vertices[0];
        int color = modulate(vertex.red, vertex.green, vertex.blue, vertex.alpha, WHITE);
        for (int sample = 0; sample < Quad.SAMPLES; sample++) quad.color[sample] = color;
        return true;
    }

    private static boolean hasOneColor(Vertex[] v) {
        return v[0].hasColorOf(v[1]) && v[0].hasColorOf(v[2]);
    }

    /** Interpolates a quad whose samples have been located. */
    void start(AttributePlanes planes, Quad quad) {
        Shading shading = quad.state.shading;
        if (shading.onlyModulates && shading.rounds == 0) {
            shadeSmoothly(planes.vertices, quad);
            return;
        }
        interpolatePrimary(planes.vertices, quad);
        if (shading.colorSum) interpolateSecondary(planes, quad);
        for (int i = 0; i < shading.bound.length; i++) request(shading.bound[i], planes, quad, quad.read(i));
        quad.firstRead = 0;
        quad.readCount = 0;
        resume(quad);
    }

    /** Hands the next pass its requests, or finishes the colour. */
    void resume(Quad quad) {
        Shading shading = quad.state.shading;
        quad.firstRead += quad.readCount;
        quad.readCount = quad.round < shading.rounds ? shading.reads(quad.round) : 0;
        if (quad.readCount > 0) return;
        if (shading.onlyModulates) {
            modulate(quad, quad.read(0).texels);
            return;
        }
        for (int left = quad.mask; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            quad.color[sample] = finisher.finish(combiners.combine(quad, sample), quad, sample);
        }
    }

    /** With no texel to wait for, the colours need not be kept between interpolating and rounding. */
    private void shadeSmoothly(Vertex[] v, Quad quad) {
        Vertex a = v[0];
        Vertex b = v[1];
        Vertex c = v[2];
        boolean oneAlpha = a.alpha == b.alpha && a.alpha == c.alpha;
        for (int left = quad.mask; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            quad.color[sample] = modulate(
                    interpolator.color(sample, a.red, b.red, c.red),
                    interpolator.color(sample, a.green, b.green, c.green),
                    interpolator.color(sample, a.blue, b.blue, c.blue),
                    oneAlpha ? a.alpha : interpolator.color(sample, a.alpha, b.alpha, c.alpha),
                    WHITE);
        }
    }

    private void interpolatePrimary(Vertex[] v, Quad quad) {
        Vertex a = v[0];
        Vertex b = v[1];
        Vertex c = v[2];
        int[] primary = quad.primary;
        quad.primaryStride = hasOneColor(v) ? 0 : 4;
        if (quad.primaryStride == 0) {
            primary[0] = a.red;
            primary[1] = a.green;
            primary[2] = a.blue;
            primary[3] = a.alpha;
            return;
        }
        for (int left = quad.mask; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            primary[4 * sample] = interpolator.color(sample, a.red, b.red, c.red);
            primary[4 * sample + 1] = interpolator.color(sample, a.green, b.green, c.green);
            primary[4 * sample + 2] = interpolator.color(sample, a.blue, b.blue, c.blue);
            primary[4 * sample + 3] = interpolator.color(sample, a.alpha, b.alpha, c.alpha);
        }
    }

    private void interpolateSecondary(AttributePlanes planes, Quad quad) {
        for (int left = quad.mask; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            for (int i = 0; i < 3; i++) quad.secondary[3 * sample + i] = interpolator.secondary(sample, planes, i);
        }
    }

    private void request(BoundTexture texture, AttributePlanes planes, Quad quad, TextureRead read) {
        Varyings varyings = quad.state.varyings;
        int samples = texture.needsDetail ? Quad.ALL : quad.mask;
        interpolator.mixWide(planes.vertices, varyings.slot(texture.unit, 0), read.s);
        interpolator.mixWide(planes.vertices, varyings.slot(texture.unit, 1), read.t);
        if (texture.target.isSolid()) interpolator.mixWide(planes.vertices, varyings.slot(texture.unit, 2), read.r);
        int q = varyings.slot(texture.unit, 3);
        for (int left = q == Varyings.ABSENT ? 0 : samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            requests.project(read, texture, sample, interpolator.mixWide(sample, planes.vertices, q), quad.mask);
        }
        requests.finish(read, texture, quad.mask, NO_BIAS);
    }

    /** The usual case, with the same bits as the combiners give. */
    private void modulate(Quad quad, int[] texels) {
        int[] primary = quad.primary;
        if (quad.primaryStride == 0) {
            modulateOneColor(primary[0], primary[1], primary[2], primary[3], texels, quad.color);
            return;
        }
        for (int left = quad.mask; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            int at = 4 * sample;
            quad.color[sample] =
                    modulate(primary[at], primary[at + 1], primary[at + 2], primary[at + 3], texels[sample]);
        }
    }

    private void modulateOneColor(int red, int green, int blue, int alpha, int[] texels, int[] colors) {
        boolean white = (red & green & blue) == 1 << colorFraction;
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            int texel = texels[sample];
            colors[sample] = white
                    ? scale(alpha, texel >>> 24) << 24 | (texel & 0xFF_FFFF)
                    : modulate(red, green, blue, alpha, texel);
        }
    }

    private int modulate(int red, int green, int blue, int alpha, int texel) {
        return scale(alpha, texel >>> 24) << 24
                | scale(red, texel >> 16 & 0xFF) << 16
                | scale(green, texel >> 8 & 0xFF) << 8
                | scale(blue, texel & 0xFF);
    }

    private int scale(int factor, int channel) {
        return (factor * channel + colorBias) >> colorFraction;
    }
}

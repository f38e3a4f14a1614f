package rastersim.datapath.fragment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rastersim.command.Comparison;
import rastersim.command.FragmentState;
import rastersim.command.Sampler;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.Vertex;
import rastersim.fixed.Bits;
import rastersim.fixed.Saturations;

/** Colours a quad, by the fixed function or by a program, and drops the fragments that fail the alpha test or KIL. */
public final class FragmentShader {
    private static final int WHITE = 0xFFFF_FFFF;

    private final Interpolator interpolator;
    private final TextureUnit textures;
    private final ProgramRunner programs;
    private final int colorFraction;
    private final long colorBias;
    private final int texcoordGain;

    public FragmentShader(
            Precision precision, Saturations saturations, Framebuffer target, @Nullable TexelObserver observer) {
        interpolator = new Interpolator(precision);
        textures = new TextureUnit(precision, observer);

        programs = new ProgramRunner(precision, saturations, interpolator, textures, target);
        colorFraction = precision.attributeFraction;
        colorBias = precision.rounding.bias(colorFraction);
        texcoordGain = TextureUnit.COORDINATE_BITS - precision.texcoordFraction;
    }

    public void shade(AttributePlanes planes, Quad quad) {
        FragmentState state = quad.state.fragment();
        quad.textureSamples = 0;
        if (state.program() != null) programs.run(state.program(), planes, quad);
        else shadeFixed(state.sampler(), planes, quad);
        if (state.alphaTest() == Comparison.ALWAYS) return;
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            if (!state.alphaTest().passes(quad.color[sample] >>> 24, state.alphaReference())) {
                quad.mask &= ~(1 << sample);
            }
        }
    }

    /** The interpolated colour times the texel. */
    private void shadeFixed(@Nullable Sampler sampler, AttributePlanes planes, Quad quad) {
        Vertex a = planes.vertices[0];
        Vertex b = planes.vertices[1];
        Vertex c = planes.vertices[2];
        boolean oneColor = a.hasColorOf(b) && a.hasColorOf(c);
        if (sampler != null || !oneColor) {
            interpolator.locate(planes, quad, TextureUnit.samplesNeeded(sampler, quad.mask));
        }
        if (sampler != null) readTexture(sampler, planes.vertices, quad);
        else Arrays.fill(textures.texels, WHITE);
        if (oneColor) modulateOneColor(a, quad);
        else modulateInterpolated(a, b, c, quad);
    }

    private void readTexture(Sampler sampler, Vertex[] vertices, Quad quad) {
        int s = quad.state.varyings.slot(0, 0);
        int t = quad.state.varyings.slot(0, 1);
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            textures.u[sample] = interpolator.mixWide(sample, vertices, s) << texcoordGain;
            textures.v[sample] = interpolator.mixWide(sample, vertices, t) << texcoordGain;
        }
        textures.sample(sampler, quad, quad.mask, false);
    }

    private void modulateOneColor(Vertex color, Quad quad) {
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            quad.color[sample] = modulate(color.red, color.green, color.blue, color.alpha, textures.texels[sample]);
        }
    }

    private void modulateInterpolated(Vertex a, Vertex b, Vertex c, Quad quad) {
        for (int left = quad.mask; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            quad.color[sample] = modulate(
                    channel(sample, a.red, b.red, c.red),
                    channel(sample, a.green, b.green, c.green),
                    channel(sample, a.blue, b.blue, c.blue),
                    channel(sample, a.alpha, b.alpha, c.alpha),
                    textures.texels[sample]);
        }
    }

    private long channel(int sample, int at0, int at1, int at2) {
        return Bits.clamp(interpolator.mix(sample, at0, at1, at2), 0, 1L << colorFraction);
    }

    private int modulate(long red, long green, long blue, long alpha, int texel) {
        return scale(alpha, texel >>> 24) << 24
                | scale(red, texel >> 16 & 0xFF) << 16
                | scale(green, texel >> 8 & 0xFF) << 8
                | scale(blue, texel & 0xFF);
    }

    private int scale(long factor, int channel) {
        return (int) ((factor * channel + colorBias) >> colorFraction);
    }
}

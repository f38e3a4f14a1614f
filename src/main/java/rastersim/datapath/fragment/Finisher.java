package rastersim.datapath.fragment;

import rastersim.command.HostFormat;
import rastersim.command.fragment.Fog;
import rastersim.command.mode.FogMode;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.fixed.Bits;
import rastersim.fixed.Rounding;
import rastersim.fixed.Transcendental;

/**
 * What follows texturing or a program: fog, and the rounding to 8 bits. Colours here and in the combiners run from 0 to
 * 255 with the attribute format's fraction, so that both an interpolated colour and a texel are held exactly.
 */
final class Finisher {
    private static final int EXPONENT_BITS = Transcendental.BITS;

    /** Beyond this power of a half nothing is left of a colour. */
    private static final long MAX_EXPONENT = 32L << EXPONENT_BITS;

    private final Rounding rounding;
    private final int fraction;
    private final int distanceFraction;

    Finisher(Precision precision) {
        rounding = precision.rounding;
        fraction = precision.attributeFraction;
        distanceFraction = precision.texcoordFraction;
    }

    /** The share of a fragment's own colour at a distance, in the attribute format. */
    int fogFactor(Fog fog, long distance) {
        long scaled = rounding.multiply(fog.scale(), distance, distanceFraction);
        if (fog.mode() == FogMode.LINEAR) {
            return (int) Bits.clamp(
                    rounding.shift(fog.offset() - scaled, HostFormat.WIDE_BITS - fraction), 0, 1L << fraction);
        }
        long exponent = Bits.clamp(rounding.shift(scaled, HostFormat.WIDE_BITS - EXPONENT_BITS), 0, MAX_EXPONENT);
        if (fog.mode() == FogMode.EXP2) exponent = rounding.multiply(exponent, exponent, EXPONENT_BITS);
        return (int) Transcendental.exp2(-exponent, fraction, rounding);
    }

    /** A sample's RGBA as 0xAARRGGBB, with the draw's fog mixed in. */
    int finish(int[] color, Quad quad, int sample) {
        int[] fogColor = quad.state.shading.fogColor;
        int argb = (int) rounding.shift(color[3], fraction);
        for (int i = 0; i < 3; i++) {
            long value = color[i];
            if (fogColor != null) {
                long far = 255L * fogColor[i];
                value = far + rounding.shift((value - far) * quad.fog[sample], fraction);
            }
            argb = argb << 8 | (int) rounding.shift(value, fraction);
        }
        return argb;
    }
}

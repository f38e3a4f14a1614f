package rastersim.datapath.fragment;

import rastersim.command.FragmentProgram;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.Vertex;
import rastersim.fixed.Reciprocal;
import rastersim.fixed.Rounding;
import rastersim.fixed.Saturations;

/** Fills a fragment program's input registers, in the program format. */
final class ProgramInputs {
    private final Precision precision;
    private final Rounding rounding;
    private final Saturations.Limit register;
    private final Interpolator interpolator;
    private final int fraction;
    private final int height;
    private final int scaleBits;

    ProgramInputs(Precision precision, Saturations.Limit register, Interpolator interpolator, Framebuffer target) {
        this.register = register;
        this.precision = precision;
        this.interpolator = interpolator;
        rounding = precision.rounding;
        fraction = precision.programFraction;
        height = target.samples().height();
        scaleBits = Integer.numberOfTrailingZeros(target.scale());
    }

    /** Loads, for a set of samples, the registers of a set. */
    void load(AttributePlanes planes, Quad quad, int samples, int wanted, long[][] registers) {
        interpolator.locate(planes, quad, samples);
        for (int left = samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            if ((wanted >> FragmentProgram.IN_COLOR & 1) != 0) loadColor(planes.vertices, sample, registers[sample]);
            if ((wanted >> FragmentProgram.IN_UV & 1) != 0) loadSet(planes, 0, sample, registers[sample]);
            if ((wanted >> FragmentProgram.IN_NORMAL & 1) != 0) loadSet(planes, 1, sample, registers[sample]);
            if ((wanted >> FragmentProgram.IN_POSITION & 1) != 0) {
                loadPosition(planes, quad, sample, registers[sample]);
            }
        }
    }

    private void loadColor(Vertex[] v, int sample, long[] file) {
        int at = 4 * FragmentProgram.IN_COLOR;
        file[at] = attribute(sample, v[0].red, v[1].red, v[2].red);
        file[at + 1] = attribute(sample, v[0].green, v[1].green, v[2].green);
        file[at + 2] = attribute(sample, v[0].blue, v[1].blue, v[2].blue);
        file[at + 3] = attribute(sample, v[0].alpha, v[1].alpha, v[2].alpha);
    }

    private void loadSet(AttributePlanes planes, int set, int sample, long[] file) {
        int at = 4 * (FragmentProgram.IN_UV + set);
        for (int i = 0; i < 3; i++) {
            long value = interpolator.mixWide(sample, planes.vertices, planes.state.varyings.slot(set, i));
            file[at + i] = register.fitQuietly(rounding.scale(value, precision.texcoordFraction - fraction));
        }
        file[at + 3] = 1L << fraction;
    }

    /** Pixels from the lower left corner, window depth, and the true 1/w. */
    private void loadPosition(AttributePlanes planes, Quad quad, int sample, long[] file) {
        int at = 4 * FragmentProgram.IN_POSITION;
        file[at] = (2L * (quad.x + (sample & 1)) + 1) << (fraction - 1 - scaleBits);
        file[at + 1] = (2L * (height - quad.y - (sample >> 1)) - 1) << (fraction - 1 - scaleBits);
        file[at + 2] = rounding.scale(quad.depth[sample], precision.depthBits - fraction);
        long w = Math.max(1, interpolator.mix(sample, planes.alignedW(0), planes.alignedW(1), planes.alignedW(2)));
        int exponent = planes.wExponent();
        int dropped = Reciprocal.shift(w) + exponent - precision.positionFraction - fraction;
        long inverseW = rounding.scale(precision.reciprocal.mantissa(w), Math.max(dropped, -Reciprocal.BITS));
        file[at + 3] = ((quad.mask >> sample) & 1) != 0 ? register.fit(inverseW) : register.fitQuietly(inverseW);
    }

    private long attribute(int sample, int at0, int at1, int at2) {
        return rounding.scale(interpolator.mix(sample, at0, at1, at2), precision.attributeFraction - fraction);
    }
}

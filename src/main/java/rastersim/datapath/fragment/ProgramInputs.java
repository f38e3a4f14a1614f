package rastersim.datapath.fragment;

import rastersim.command.Program;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.Varyings;
import rastersim.datapath.Vertex;
import rastersim.datapath.program.RegisterFormat;
import rastersim.fixed.Bits;
import rastersim.fixed.Reciprocal;

/** Interpolates a fragment program's inputs. */
final class ProgramInputs {
    private final Precision precision;
    private final RegisterFormat format;
    private final Interpolator interpolator;
    private final int height;
    private final int scaleBits;

    ProgramInputs(Precision precision, RegisterFormat format, Interpolator interpolator, Framebuffer target) {
        this.precision = precision;
        this.format = format;
        this.interpolator = interpolator;
        height = target.samples().height();
        scaleBits = Integer.numberOfTrailingZeros(target.scale());
    }

    /** Loads a located sample's values. Bit 4 register + component says which are wanted. */
    void load(AttributePlanes planes, Quad quad, int sample, long wanted, long[] values) {
        boolean shows = (quad.mask >> sample & 1) != 0;
        for (long left = wanted; left != 0; left &= left - 1) {
            int input = Long.numberOfTrailingZeros(left);
            values[ProgramSchedule.FIRST_REGISTER + input] =
                    format.store(component(planes, quad, sample, input / 4, input % 4), shows);
        }
    }

    private long component(AttributePlanes planes, Quad quad, int sample, int register, int component) {
        Varyings varyings = planes.state.varyings;
        Vertex[] v = planes.vertices;
        return switch (register) {
            case Program.IN_COLOR ->
                format.widen(interpolator.primary(sample, v, component), precision.attributeFraction);
            case Program.IN_SECONDARY ->
                component == 3
                        ? format.one
                        : format.widen(interpolator.secondary(sample, planes, component), precision.attributeFraction);
            case Program.IN_FOG ->
                coordinate(sample, v, component == 0 ? varyings.fogSlot : Varyings.ABSENT, component);
            case Program.IN_POSITION -> position(planes, quad, sample, component);
            default -> coordinate(sample, v, varyings.slot(register - Program.IN_TEXCOORD, component), component);
        };
    }

    private long coordinate(int sample, Vertex[] vertices, int slot, int component) {
        if (slot == Varyings.ABSENT) return component == 3 ? format.one : 0;
        return format.widen(interpolator.mixWide(sample, vertices, slot), precision.texcoordFraction);
    }

    /** Pixels from the lower left corner, window depth, and the true 1/w. */
    private long position(AttributePlanes planes, Quad quad, int sample, int component) {
        return switch (component) {
            case 0 -> format.widen(2L * (quad.x + (sample & 1)) + 1, 1 + scaleBits);
            case 1 -> format.widen(2L * (height - quad.y - (sample >> 1)) - 1, 1 + scaleBits);
            case 2 -> format.widen(quad.depth[sample], precision.depthBits);
            default -> inverseW(planes, sample);
        };
    }

    private long inverseW(AttributePlanes planes, int sample) {
        long w = Math.max(1, interpolator.mix(sample, planes.alignedW(0), planes.alignedW(1), planes.alignedW(2)));
        int fraction = Reciprocal.shift(w) + planes.wExponent() - precision.positionFraction;
        return format.widen(precision.reciprocal.mantissa(w), Bits.clamp(fraction, 0, 2 * format.fraction));
    }
}

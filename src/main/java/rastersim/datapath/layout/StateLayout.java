package rastersim.datapath.layout;

import rastersim.command.Attribute;
import rastersim.command.Program;
import rastersim.command.Sampler;
import rastersim.command.Texture;
import rastersim.datapath.Precision;
import rastersim.datapath.program.RegisterFormat;
import rastersim.fixed.Bits;

/** The bits of the render state that a design keeps on chip. */
public final class StateLayout {
    /** Two filters, mipmapping, three wraps and the target. */
    private static final int SAMPLING_MODE_BITS = 1 + 1 + 2 + 3 * 3 + 3;

    /** A function, a scale, and three arguments with a source and an operand each. */
    private static final int COMBINER_BITS = 3 + 2 + 3 * (4 + 2);

    private final Precision precision;

    public StateLayout(Precision precision) {
        this.precision = precision;
    }

    /** Four coefficients of a matrix or a plane, and an exponent. */
    public int rowBits() {
        return 4 * (precision.matrixFraction + 2) + Attribute.EXPONENT_BITS;
    }

    /** Three rows to reach it and one to attenuate it, three colours, and a spot's axis, cutoff and exponent. */
    public int lightBits() {
        return 4 * rowBits() + 3 * 3 * channelBits() + 4 * (precision.attributeFraction + 2) + Integer.SIZE;
    }

    /** One side's four colours and the scene's ambient one, an alpha, and the shininess. */
    public int materialBits() {
        return (5 * 3 + 1) * channelBits() + Integer.SIZE;
    }

    /** A texture's address, size and border colour, how it is read, and its combiners with their colour. */
    public int samplerBits() {
        int image = Integer.SIZE + 3 * Bits.toCount(Texture.MAX_SIDE) + Integer.SIZE;
        int detail = 3 * Bits.length(Sampler.Detail.LIMIT) + 1;
        return image + SAMPLING_MODE_BITS + detail + 2 * COMBINER_BITS + 4 * (precision.attributeFraction + 1);
    }

    /**
     * An opcode, a saturating destination with its mask, three operands with swizzles and signs, and six bits for a
     * texture or for indexing.
     */
    public int instructionBits(int constants, int temporaries) {
        int register = Bits.toCount(Program.FIRST_CONSTANT + constants + temporaries);
        return Bits.toCount(Program.Opcode.values().length) + 1 + register + 4 + 3 * (register + 4 * 3 + 4) + 6;
    }

    /** A program's constant or temporary. */
    public int vectorBits() {
        return 4 * RegisterFormat.bits(precision);
    }

    private int channelBits() {
        return Precision.COLOR_INTEGER_BITS + precision.attributeFraction;
    }
}

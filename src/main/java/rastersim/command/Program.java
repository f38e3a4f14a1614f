package rastersim.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.command.mode.TextureTarget;

/**
 * An assembled ARB program. Its registers are one file: 16 inputs, 16 outputs, the constants, and then the temporaries.
 *
 * @param constants four components each, in {@link HostFormat#WIDE_BITS}, for the registers from {@link
 *     #FIRST_CONSTANT} on
 */
public record Program(List<Instruction> instructions, long[] constants, int temporaries) {
    public static final int FIRST_OUTPUT = 16;
    public static final int FIRST_CONSTANT = 32;

    // A fragment program's inputs and outputs.
    public static final int IN_COLOR = 0;
    public static final int IN_SECONDARY = 1;
    public static final int IN_FOG = 2;
    public static final int IN_POSITION = 3;
    public static final int IN_TEXCOORD = 8;
    public static final int OUT_COLOR = FIRST_OUTPUT;
    public static final int OUT_DEPTH = FIRST_OUTPUT + 1;

    // A vertex program's outputs; its inputs are numbered as Slots. Each side has a primary and a secondary colour.
    public static final int OUT_POSITION = FIRST_OUTPUT;
    public static final int OUT_FRONT_COLORS = FIRST_OUTPUT + 1;
    public static final int OUT_BACK_COLORS = FIRST_OUTPUT + 3;
    public static final int OUT_FOG = FIRST_OUTPUT + 5;
    public static final int OUT_POINT_SIZE = FIRST_OUTPUT + 6;
    public static final int OUT_TEXCOORD = FIRST_OUTPUT + 8;

    /** Its x is what {@code ARL} writes, and what an {@link Indexed} operand adds. */
    public static final int ADDRESS = FIRST_OUTPUT + 7;

    /** Swizzle selectors after x, y, z and w, for {@code SWZ}. */
    public static final int SELECT_ZERO = 4;

    public static final int SELECT_ONE = 5;

    public int registerCount() {
        return FIRST_CONSTANT + constants.length / 4 + temporaries;
    }

    /** Bit 4 register + component, for each component of an input that is read. */
    public long inputsRead() {
        long read = 0;
        for (Instruction instruction : instructions) {
            for (int operand = 0; operand < instruction.sources().size(); operand++) {
                Source source = instruction.sources().get(operand);
                if (source.register() >= FIRST_OUTPUT) continue;
                read |= (long) source.selected(instruction.componentsUsed(operand)) << (4 * source.register());
            }
        }
        return read;
    }

    /** The target with which a texture unit is read; null if it is not. */
    public @Nullable TextureTarget targetOf(int unit) {
        for (Instruction instruction : instructions) {
            TextureOperand texture = instruction.texture();
            if (texture != null && texture.unit() == unit) return texture.target();
        }
        return null;
    }

    public boolean reads(int input) {
        return (inputsRead() >>> (4 * input) & 0b1111) != 0;
    }

    /** The instruction set, with the number of source operands. */
    public enum Opcode {
        ABS(1),
        ADD(2),
        ARL(1),
        CMP(3),
        COS(1),
        DP3(2),
        DP4(2),
        DPH(2),
        DST(2),
        EX2(1),
        EXP(1),
        FLR(1),
        FRC(1),
        KIL(1),
        LG2(1),
        LIT(1),
        LOG(1),
        LRP(3),
        MAD(3),
        MAX(2),
        MIN(2),
        MOV(1),
        MUL(2),
        POW(2),
        RCP(1),
        RSQ(1),
        SCS(1),
        SGE(2),
        SIN(1),
        SLT(2),
        SUB(2),
        SWZ(1),
        TEX(1),
        TXB(1),
        TXP(1),
        XPD(2);

        private final int sources;

        Opcode(int sources) {
            this.sources = sources;
        }

        public int sources() {
            return sources;
        }

        public boolean samples() {
            return this == TEX || this == TXB || this == TXP;
        }
    }

    /**
     * One instruction.
     *
     * @param writeMask bit 0 is x; 0 for {@code KIL}, which has no destination
     */
    public record Instruction(
            Opcode opcode,
            boolean saturate,
            int destination,
            int writeMask,
            List<Source> sources,
            @Nullable TextureOperand texture) {
        /** A bit for each component of a swizzled operand on which the result depends. */
        public int componentsUsed(int operand) {
            if (texture != null) return texture.target().coordinates() | (opcode == Opcode.TEX ? 0 : 0b1000);
            return switch (opcode) {
                case ABS, ADD, CMP, FLR, FRC, LRP, MAD, MAX, MIN, MOV, MUL, SGE, SLT, SUB, SWZ -> writeMask;
                case DP3, XPD -> 0b0111;
                case DPH -> operand == 0 ? 0b0111 : 0b1111;
                case DST -> operand == 0 ? 0b0110 : 0b1010;
                case LIT -> 0b1011;
                case DP4, KIL -> 0b1111;
                default -> 0b0001;
            };
        }
    }

    /** An item of an array of constants, at the address register plus an offset. Beyond the array's length it is 0. */
    public record Indexed(int offset, int length) {}

    /** What a texture instruction samples. */
    public record TextureOperand(int unit, TextureTarget target) {}

    /**
     * One source operand.
     *
     * @param swizzle four selectors; a scalar operand repeats its one
     * @param negateMask bit 0 negates the swizzled x
     * @param indexed if not null, the register is an array's first
     */
    public record Source(
            int register,
            int[] swizzle,
            int negateMask,
            @Nullable Indexed indexed) {
        /** The register's components behind a set of the swizzled ones. */
        int selected(int components) {
            int selected = 0;
            for (int i = 0; i < 4; i++) selected |= (components >> i & 1) << swizzle[i];
            return selected & 0b1111;
        }
    }
}

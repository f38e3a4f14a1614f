package rastersim.command;

import java.util.List;

/**
 * An assembled ARB_fragment_program. Its registers are one file: the fixed ones named here, then constants, then
 * temporaries.
 *
 * @param constants four components each, with 20 fraction bits, for the registers from {@link #FIRST_CONSTANT} on
 */
public record FragmentProgram(List<Instruction> instructions, long[] constants, int temporaries) {
    public static final int IN_COLOR = 0;
    public static final int IN_UV = 1;
    public static final int IN_NORMAL = 2;
    public static final int IN_POSITION = 3;
    public static final int OUT_COLOR = 4;
    public static final int OUT_DEPTH = 5;
    public static final int FIRST_CONSTANT = 6;

    /** Swizzle selectors after x, y, z and w, for {@code SWZ}. */
    public static final int SELECT_ZERO = 4;

    public static final int SELECT_ONE = 5;

    public int registerCount() {
        return FIRST_CONSTANT + constants.length / 4 + temporaries;
    }

    /** The instruction set, with the number of source operands. */
    public enum Opcode {
        ABS(1),
        ADD(2),
        CMP(3),
        COS(1),
        DP3(2),
        DP4(2),
        DPH(2),
        DST(2),
        EX2(1),
        FLR(1),
        FRC(1),
        KIL(1),
        LG2(1),
        LIT(1),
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
    public record Instruction(Opcode opcode, boolean saturate, int destination, int writeMask, List<Source> sources) {}

    /**
     * One source operand.
     *
     * @param swizzle four selectors; a scalar operand repeats its one
     * @param negateMask bit 0 negates the swizzled x
     */
    public record Source(int register, int[] swizzle, int negateMask) {}
}

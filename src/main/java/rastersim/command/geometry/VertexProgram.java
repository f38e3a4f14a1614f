package rastersim.command.geometry;

import rastersim.command.Program;
import rastersim.command.Slots;

/**
 * A program that takes the place of lighting, texture coordinate generation and, mostly, the transform.
 *
 * @param inputSlots for each input register, the one of the {@link Slots} that fills it
 * @param positionInvariant the position is the fixed function's
 * @param twoSided polygons that are seen from behind take the back colours
 */
public record VertexProgram(Program code, int[] inputSlots, boolean positionInvariant, boolean twoSided) {
    /** Bit 4 set + component, for each texture coordinate that it writes. */
    public int coordinatesWritten() {
        int written = 0;
        for (Program.Instruction instruction : code.instructions()) {
            int set = instruction.destination() - Program.OUT_TEXCOORD;
            if (set >= 0 && set < Slots.TEX_COORD_SETS) written |= instruction.writeMask() << (4 * set);
        }
        return written;
    }
}

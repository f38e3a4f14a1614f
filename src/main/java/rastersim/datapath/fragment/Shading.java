package rastersim.datapath.fragment;

import java.util.List;
import rastersim.command.Comparison;
import rastersim.command.FragmentProgram;
import rastersim.command.FragmentProgram.Instruction;
import rastersim.command.FragmentProgram.Opcode;
import rastersim.command.FragmentState;

/** How a draw's quads are shaded, decoded once. */
public final class Shading {
    /** Whether shading can drop a fragment. */
    public final boolean discards;

    public final boolean writesDepth;

    /** For each fragment; the fixed function counts as one. */
    public final int instructions;

    public Shading(FragmentState state) {
        List<Instruction> program =
                state.program() == null ? List.of() : state.program().instructions();
        instructions = Math.max(1, program.size());
        discards = state.alphaTest() != Comparison.ALWAYS
                || program.stream().anyMatch(step -> step.opcode() == Opcode.KIL);
        writesDepth = program.stream()
                .anyMatch(step -> step.destination() == FragmentProgram.OUT_DEPTH && (step.writeMask() & 0b100) != 0);
    }
}

package rastersim.workload.program;

import java.util.Map;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;
import rastersim.command.Program;
import rastersim.command.mode.FogMode;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.ProgramGroup;

/**
 * A program with what its text says beside the instructions.
 *
 * @param program its constants that follow OpenGL's state are 0 here
 * @param bindings those constants, by their place among all
 * @param fog the fog that a fragment program's option asks for
 * @param positionInvariant whether a vertex program leaves the position to the fixed function
 * @param genericInputs a bit for each input of a vertex program that is a generic attribute, and not the named one
 */
public record AssembledProgram(
        Program program,
        Map<Integer, Binding> bindings,
        @Nullable FogMode fog,
        boolean positionInvariant,
        int genericInputs) {
    /** A constant's value at a draw. */
    public interface Binding {
        Vector4dc value(GlState gl, ProgramGroup stage);
    }
}

package rastersim.workload.gl.functions;

import org.jspecify.annotations.Nullable;
import rastersim.input.BadInputException;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.call.Values;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.state.ProgramGroup;
import rastersim.workload.program.Assembler;
import rastersim.workload.program.Dialect;

/** ARB_vertex_program and ARB_fragment_program, and the choice of a GLSL program in their place. */
final class ProgramFunctions {
    private ProgramFunctions() {}

    static @Nullable Handler find(Spelling name) {
        return switch (name.base()) {
            case "BindProgram" ->
                (gl, call) -> stage(gl, call).bound =
                        gl.shared.programs.computeIfAbsent(call.integer(1), number -> new ProgramGroup.ProgramObject());
            case "ProgramString" -> ProgramFunctions::load;
            case "ProgramEnvParameter" -> (gl, call) -> set(gl, call, false, call.from(2), 1);
            case "ProgramLocalParameter" -> (gl, call) -> set(gl, call, true, call.from(2), 1);
            case "ProgramEnvParameters" -> (gl, call) -> set(gl, call, false, call.array(3), call.size(2));
            case "ProgramLocalParameters" -> (gl, call) -> set(gl, call, true, call.array(3), call.size(2));
            case "UseProgram", "UseProgramObject", "BindProgramPipeline" -> (gl, call) -> gl.usesGlsl = call.flag(0);
            default -> null;
        };
    }

    private static boolean isVertex(Call call) {
        return call.either(0, GL.VERTEX_PROGRAM_ARB, GL.FRAGMENT_PROGRAM_ARB);
    }

    private static ProgramGroup stage(Context gl, Call call) {
        return (isVertex(call) ? gl.state.vertexProgram : gl.state.fragmentProgram).edit();
    }

    private static void load(Context gl, Call call) {
        String text = call.text(3);
        ProgramGroup.ProgramText program = new ProgramGroup.ProgramText(
                "the program of call " + call.number, text.substring(0, Math.min(text.length(), call.size(2))));
        try {
            Assembler.assemble(program, isVertex(call) ? Dialect.VERTEX : Dialect.FRAGMENT);
        } catch (BadInputException e) {
            throw new GlError("with " + e.getMessage());
        }
        stage(gl, call).bound.source = program;
    }

    private static void set(Context gl, Call call, boolean local, Values values, int count) {
        ProgramGroup stage = stage(gl, call);
        int first = call.below(1, ProgramGroup.Parameters.COUNT - count + 1);
        for (int i = 0; i < count; i++) {
            if (local) stage.bound.locals = stage.bound.locals.with(first + i, values.vector(4 * i));
            else stage.environment = stage.environment.with(first + i, values.vector(4 * i));
        }
    }
}

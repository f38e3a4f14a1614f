package rastersim.workload.program;

import java.util.Arrays;
import java.util.Map;
import java.util.WeakHashMap;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;
import rastersim.command.HostFormat;
import rastersim.command.Program;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.ProgramGroup;
import rastersim.workload.gl.state.ProgramGroup.ProgramObject;
import rastersim.workload.gl.state.ProgramGroup.ProgramText;

/** Gives one stage's current program its constants. A text is assembled once, however often it is bound. */
public final class ProgramBinder {
    private final Dialect dialect;
    private final Map<ProgramText, AssembledProgram> assembled = new WeakHashMap<>();
    private @Nullable Program last;

    public ProgramBinder(Dialect dialect) {
        this.dialect = dialect;
    }

    /** The stage's program as its text has it; null while the fixed function is in charge. */
    public @Nullable AssembledProgram active(ProgramGroup stage) {
        ProgramObject object = stage.active();
        if (object == null || object.source == null) return null;
        return assembled.computeIfAbsent(object.source, text -> Assembler.assemble(text, dialect));
    }

    /** The program with the constants of this moment; the same object as the last time if none has changed. */
    @SuppressWarnings("ReferenceEquality") // One list for each assembled text.
    public Program bind(AssembledProgram source, GlState gl, ProgramGroup stage) {
        Program program = source.program();
        if (source.bindings().isEmpty()) return program;
        long[] constants = program.constants().clone();
        source.bindings().forEach((index, binding) -> {
            Vector4dc value = binding.value(gl, stage);
            for (int i = 0; i < 4; i++) constants[4 * index + i] = HostFormat.wide(value.get(i));
        });
        if (last == null
                || last.instructions() != program.instructions()
                || !Arrays.equals(last.constants(), constants)) {
            last = new Program(program.instructions(), constants, program.temporaries());
        }
        return last;
    }
}

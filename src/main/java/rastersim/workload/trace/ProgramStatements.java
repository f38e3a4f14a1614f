package rastersim.workload.trace;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import rastersim.input.BadInputException;
import rastersim.input.InputFiles;
import rastersim.input.WordReader;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.ProgramGroup;
import rastersim.workload.gl.state.Tracked;

/** The commands for vertex programs, and for the parameters of both kinds of program. */
final class ProgramStatements {
    private static final int MAX_BYTES = 1 << 20;

    private final WordReader in;
    private final Arguments arguments;
    private final GlState gl;
    private final FileCache<Path, ProgramGroup.ProgramText> texts =
            new FileCache<>(program -> program.text().length());

    ProgramStatements(Arguments arguments, GlState gl) {
        this.in = arguments.in();
        this.arguments = arguments;
        this.gl = gl;
    }

    void addTo(Statements table) {
        table.add("vertexprogram off", () -> gl.vertexProgram.edit().enabled = false);
        table.add("vertexprogram FILE", () -> load(gl.vertexProgram));
        table.add("programoutput point-size|back-color on|off", () -> {
            if (arguments.either(1, "point-size", "back-color")) gl.point.edit().programSize = arguments.isOn(2);
            else gl.point.edit().programTwoSided = arguments.isOn(2);
        });
        table.add("parameter vertex|fragment env|local N X Y Z W", this::parameter);
    }

    /** Each load is a program of its own, whose local parameters start at zero. */
    private void load(Tracked<ProgramGroup> stage) {
        Path file = arguments.file(1);
        ProgramGroup.ProgramObject program = new ProgramGroup.ProgramObject();
        program.source = arguments.blame(() -> texts.get(file.normalize(), () -> read(file)));
        stage.edit().bound = program;
        stage.edit().enabled = true;
    }

    private static ProgramGroup.ProgramText read(Path file) {
        if (InputFiles.size(file) > MAX_BYTES) throw new BadInputException(file + ": is over " + MAX_BYTES + " bytes");
        return new ProgramGroup.ProgramText(
                file.toString(), new String(InputFiles.readAll(file), StandardCharsets.UTF_8));
    }

    private void parameter() {
        ProgramGroup stage = (arguments.either(1, "vertex", "fragment") ? gl.vertexProgram : gl.fragmentProgram).edit();
        int index = in.integer(3, "N", 0, ProgramGroup.Parameters.COUNT - 1);
        if (arguments.either(2, "env", "local")) stage.environment = stage.environment.with(index, arguments.vector(4));
        else stage.bound.locals = stage.bound.locals.with(index, arguments.vector(4));
    }
}

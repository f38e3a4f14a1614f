package rastersim.workload.trace;

import java.nio.file.Path;
import java.util.Map;
import rastersim.input.BoundedCache;
import rastersim.input.WordReader;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.ProgramGroup;
import rastersim.workload.gl.state.Tracked;
import rastersim.workload.program.Dialect;
import rastersim.workload.program.ProgramFiles;

/** The commands for programs and their parameters. */
final class ProgramStatements {

    private final WordReader in;
    private final Arguments arguments;
    private final GlState gl;
    private final BoundedCache<Map.Entry<Path, Dialect>, ProgramGroup.ProgramText> texts =
            new BoundedCache<>(program -> program.text().length());

    ProgramStatements(Arguments arguments, GlState gl) {
        this.in = arguments.in();
        this.arguments = arguments;
        this.gl = gl;
    }

    void addTo(Statements table) {
        table.add("vertexprogram off", () -> gl.vertexProgram.edit().enabled = false);
        table.add("vertexprogram FILE", () -> load(gl.vertexProgram, Dialect.VERTEX));
        table.add("program off", () -> gl.fragmentProgram.edit().enabled = false);
        table.add("program FILE", () -> load(gl.fragmentProgram, Dialect.FRAGMENT));
        table.add("programoutput point-size|back-color on|off", () -> {
            if (arguments.either(1, "point-size", "back-color")) gl.point.edit().programSize = arguments.isOn(2);
            else gl.point.edit().programTwoSided = arguments.isOn(2);
        });
        table.add("parameter vertex|fragment env|local N X Y Z W", this::parameter);
    }

    /** Each load is a program of its own, whose local parameters start at zero. */
    private void load(Tracked<ProgramGroup> stage, Dialect dialect) {
        Path file = arguments.file(1);
        ProgramGroup.ProgramObject program = new ProgramGroup.ProgramObject();
        program.source = arguments.blame(
                () -> texts.get(Map.entry(file.normalize(), dialect), () -> ProgramFiles.read(file, dialect)));
        stage.edit().bound = program;
        stage.edit().enabled = true;
    }

    private void parameter() {
        ProgramGroup stage = (arguments.either(1, "vertex", "fragment") ? gl.vertexProgram : gl.fragmentProgram).edit();
        int index = in.integer(3, "N", 0, ProgramGroup.Parameters.COUNT - 1);
        if (arguments.either(2, "env", "local")) stage.environment = stage.environment.with(index, arguments.vector(4));
        else stage.bound.locals = stage.bound.locals.with(index, arguments.vector(4));
    }
}

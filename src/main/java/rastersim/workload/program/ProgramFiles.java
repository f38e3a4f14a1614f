package rastersim.workload.program;

import java.nio.file.Path;
import rastersim.input.LineReader;
import rastersim.workload.gl.state.ProgramGroup.ProgramText;

/** Reads programs from text files. */
public final class ProgramFiles {
    private static final int MAX_CHARACTERS = 1 << 23;

    private ProgramFiles() {}

    /** A text that is known to assemble. */
    public static ProgramText read(Path file, Dialect dialect) {
        StringBuilder text = new StringBuilder();
        try (LineReader lines = new LineReader(file)) {
            // What follows END is ignored, so a text is only too long if END is not within the limit.
            while (text.length() < MAX_CHARACTERS && lines.next()) {
                text.append(lines.text()).append('\n');
            }
        }
        ProgramText program = new ProgramText(file.toString(), text.toString());
        Assembler.assemble(program, dialect);
        return program;
    }
}

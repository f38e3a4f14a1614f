package rastersim.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small traces in window coordinates, whose counts follow from their shapes. */
final class Scenes {
    static final String START = "size 64 64\nmatrix projection\northo 0 64 0 64 -1 1\ndepth lequal\n";

    /** Two triangles over all 4,096 pixels. */
    static final String FILL = "begin triangle-strip\nvertex 0 0\nvertex 64 0\nvertex 0 64\nvertex 64 64\nend\n";

    static final String SHADED = "begin triangles\ncolor 1 0 0\nvertex 3.3 5.7\ncolor 0 1 0\nvertex 60.4 17.2\n"
            + "color 0 0 1\nvertex 21.6 58.9\nend\n";

    private Scenes() {}

    /** 256 triangles of a pixel or so each. */
    static String specks() {
        StringBuilder text = new StringBuilder("begin triangles\n");
        for (int i = 0; i < 256; i++) {
            int x = i % 16 * 2;
            int y = i / 16 * 2;
            text.append(
                    "vertex " + x + " " + y + "\nvertex " + (x + 2) + " " + y + "\nvertex " + x + " " + (y + 2) + "\n");
        }
        return text + "end\n";
    }

    static Path write(Path folder, String name, String draws) {
        try {
            return Files.writeString(folder.resolve(name + ".rtrace"), START + draws);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}

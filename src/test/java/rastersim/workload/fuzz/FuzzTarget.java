package rastersim.workload.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The entry points that Jazzer looks for. {@code .ci/fuzz} starts it. */
public final class FuzzTarget {
    private static Parser parser;
    private static Path folder;

    private FuzzTarget() {}

    /** Takes the parser's name, and the corpus folder to put its seeds in. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        parser = Parser.valueOf(arguments[0].toUpperCase(Locale.ROOT));
        folder = Parser.newFolder();
        List<byte[]> seeds = parser.seeds();
        for (int i = 0; i < seeds.size(); i++) Files.write(Path.of(arguments[1], "seed-" + i), seeds.get(i));
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        parser.read(folder, input);
    }
}

package rastersim.memory.dram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import rastersim.config.Config;
import rastersim.memory.dram.DramRun.Access;

/** The default part and controller against DRAMsim3's counts, where its request lists are at hand. */
@EnabledIf("listsAreThere")
class DramSim3Test {
    private static final Path FOLDER = Path.of("../shared/timing/dram");

    static boolean listsAreThere() {
        return Files.isDirectory(FOLDER);
    }

    static Stream<Arguments> counts() throws IOException {
        return Files.readAllLines(FOLDER.resolve("cycles.csv")).stream()
                .skip(1)
                .map(line -> Arguments.of((Object[]) line.split(",", -1)));
    }

    @ParameterizedTest
    @MethodSource("counts")
    void clocksAndActivatesAreWithinFivePercent(String list, long clocks, long activates) throws IOException {
        List<Access> accesses = read(FOLDER.resolve(list + ".txt.gz"));
        DramRun run = new DramRun(Config.DEFAULT, accesses);
        // DRAMsim3's count is the clock of the last command, which is CL or CWL and a burst before its data ends.
        long lastCommand = IntStream.range(0, accesses.size())
                .mapToLong(i -> run.doneAt[i] - (accesses.get(i).write() ? 8 : 11) - 4)
                .max()
                .orElseThrow();
        long activated = run.dram.rowCounts(0).activates();

        assertThat(lastCommand).isCloseTo(clocks, Percentage.withPercentage(5));
        assertThat(activated).isCloseTo(activates, Percentage.withPercentage(5));
    }

    private static List<Access> read(Path file) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .map(line -> line.split(" ", -1))
                    .map(words -> new Access(Long.decode(words[0]), words[1].equals("WRITE"), 0))
                    .toList();
        }
    }
}

package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceFlagsTest {
    @TempDir
    Path folder;

    private Path scene() {
        return Scenes.write(folder, "fill", Scenes.FILL);
    }

    @Test
    void tracesAreWrittenPrintedAndLaterClearedAway() {
        Path out = folder.resolve("out");
        Cli traced = Cli.succeed("run", scene(), "--trace csv,VCD --trace perfetto,vectors --gzip --pixel 3,4 -o", out);
        assertThat(traced.out()).contains("History of pixel 3,4", "[000000ff] becomes (1, 1, 1, 1) [ffffffff]");
        assertThat(out.toFile().list())
                .contains("trace-stages.csv.gz", "trace.vcd.gz", "trace.json.gz", "vectors", "pixel-3-4.txt");
        Map<String, String> summary = Cli.summary(out);

        Cli late = Cli.succeed("run", scene(), "--trace csv --cycles 999999.. -o", out);
        assertThat(late.err()).contains("the traces are empty");
        assertThat(Cli.rows(out.resolve("trace-stages.csv"))).isEmpty();
        assertThat(out.toFile().list()).noneMatch(name -> name.matches(".*\\.gz|vectors|pixel.*"));
        assertThat(Cli.summary(out)).isEqualTo(summary);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--trace csv,fst | the traces are csv, vcd, perfetto, vectors",
                "--trace csv --cycles 100 | --cycles takes FROM..TO",
                "--trace csv --cycles 9..9 | less than TO",
                "--cycles 1..9 | --cycles needs --trace",
                "--gzip | --gzip needs --trace",
                "--trace vcd --interval 5 | --interval needs --trace csv",
                "--trace csv --interval 0 | at least 1 cycle",
                "--pixel 3 | --pixel takes X,Y",
                "--trace csv --pixel 64,0 | outside the 64x64 frame"
            })
    void aBadFlagIsRefusedAndNothingIsWritten(String flags, String cause) {
        Cli.run("run", scene(), flags, "-o", folder.resolve("out")).assertRefused(cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}

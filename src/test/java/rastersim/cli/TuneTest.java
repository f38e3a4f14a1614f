package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuneTest {
    @TempDir
    Path folder;

    private Map<String, String> run(Path trace, Object... flags) {
        Cli.succeed("run -o", folder.resolve("run"), trace, flags[0], flags[1]);
        return Cli.summary(folder.resolve("run"));
    }

    @Test
    void theTunedDesignKeepsEachWorkloadWithinTheLimitOnFewerBits() {
        List<Path> traces = List.of(
                Scenes.write(folder, "fill", Scenes.FILL + Scenes.SHADED),
                Scenes.write(folder, "specks", Scenes.specks()));
        Path out = folder.resolve("tune");
        Cli.succeed("tune --within 2 -o", out, traces.get(0), traces.get(1));
        List<Map<String, String>> rows = Cli.rows(out.resolve("tune.csv"));
        assertThat(rows)
                .extracting(row -> row.get("method"))
                .startsWith("tuned", "uniform", "occupancy", "deep", "front");
        List<Long> bits =
                rows.stream().map(row -> Long.valueOf(row.get("fifo_bits"))).toList();
        assertThat(2 * bits.get(0)).isLessThanOrEqualTo(Math.min(bits.get(1), bits.get(2)));

        for (Path trace : traces) {
            long deep = Long.parseLong(run(trace, "--set", "fifo.depth=1024").get("cycles"));
            Map<String, String> tuned = run(trace, "-c", out.resolve("tuned.toml"));
            assertThat(100 * Long.parseLong(tuned.get("cycles"))).isLessThanOrEqualTo(102 * deep);
            assertThat(tuned).containsEntry("fifo_bits", bits.get(0).toString());
        }
    }
}

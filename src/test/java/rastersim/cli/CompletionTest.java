package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    @ParameterizedTest
    @CsvSource({
        "sw, sweep",
        "run --pix, --pixel",
        "run --trace perf, perfetto",
        "render --set tile.s, tile.size=",
        "sweep --vary memory.lat, memory.latency="
    })
    void bashCompletes(String typed, String expected, @TempDir Path folder) throws IOException {
        Path script = Files.writeString(
                folder.resolve("script"), Cli.succeed("completion").out());
        String press = """
                source "$1"; COMP_LINE="rastersim $2"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                words=($(complete -p rastersim)); "${words[-2]}"; echo "${COMPREPLY[*]}"
                """;
        Cli bash = Cli.await(new ProcessBuilder("bash", "-c", press, "bash", script.toString(), typed));
        assertThat(bash.out().strip()).as(bash.err()).isEqualTo(expected);
    }
}

package rastersim.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import rastersim.command.Recording;
import rastersim.pipeline.count.Count;
import rastersim.testing.Traces;

/** Config files as version 0.1.0 wrote them. */
class ReleasedConfigsTest {
    @ParameterizedTest
    @ValueSource(strings = {"config.toml", "tuned.toml"})
    void everyValueIsKeptAndTheDesignStillDraws(String name) throws IOException {
        Path file = Path.of("src/test/resources/released", name);
        Config config = ConfigReader.read(file.toString(), Config.DEFAULT);
        Map<String, String> read = new HashMap<>();
        Settings.all().forEach(setting -> read.put(setting.key(), ConfigWriter.value(config, setting)));
        TomlParseResult stored = Toml.parse(file);
        assertThat(stored.dottedKeySet())
                .hasSizeGreaterThan(60)
                .allSatisfy(key -> assertThat(read).containsEntry(key, String.valueOf(stored.get(key))));

        Recording scene = Traces.of("depth less;" + Traces.pixels(32, 32) + Traces.layer(32, 32, 0.5));
        assertThat(Traces.run(scene, config).totals().get(Count.PIXELS_COVERED)).isEqualTo(32 * 32);
    }
}

package rastersim.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.config.Choices.Traversal;
import rastersim.input.BadInputException;

class ConfigFilesTest {
    private static Config parse(String text) {
        return ConfigReader.parse(text, "my.toml", Config.DEFAULT);
    }

    @Test
    void sectionsDottedKeysAndInlineTablesAllWork() {
        Config config = parse("tile.size = 8\nmemory = { latency = 1_000 }\n[rasterizer]\ntraversal = 'zigzag'\n");
        assertThat(config.get(Settings.TILE_SIZE)).isEqualTo(8);
        assertThat(config.get(MemorySettings.MEMORY_LATENCY)).isEqualTo(1000);
        assertThat(config.get(BackEndSettings.TRAVERSAL)).isEqualTo(Traversal.ZIGZAG);
    }

    @Test
    void everySettingSurvivesPrintingAndReading() {
        Config changed = Config.DEFAULT;
        for (Setting<?> setting : Settings.all()) {
            Object last = setting.domain() instanceof Domain.Choice<?> choice
                    ? choice.values().get(choice.values().size() - 1)
                    : ((Domain.Range) setting.domain()).min();
            changed = changed.withText(setting, Domain.spell(last));
        }
        Config reread = parse(ConfigWriter.toml(changed));
        for (Setting<?> setting : Settings.all()) {
            assertThat(reread.get(setting)).isEqualTo(changed.get(setting));
        }
    }

    @Test
    void fifoDepthOnTopOfAPrintedConfigActsOnFifosWithNoKeyOfTheirOwn() {
        Config printed = parse(ConfigWriter.toml(parse("fifo.setup = 32")));
        Config config = Assignment.parse("fifo.depth=3").applyTo(printed);
        assertThat(config.get(GeometrySettings.SETUP_FIFO)).isEqualTo(32);
        assertThat(config.get(BackEndSettings.ROP_FIFO)).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    [tile];;sise = 8               | my.toml:3: unknown setting 'tile.sise'; did you mean 'tile.size'?
                    subpixel_bits = 4              | did you mean 'precision.subpixel_bits'?
                    ;tile.size = 7                 | my.toml:2: tile.size must be one of 4, 8, 16, 32, 64, not '7'
                    fifo.depth = 0                 | my.toml:1: fifo.depth must be a whole number from 1
                    fifo.depth = 2.5               | not '2.5'
                    fifo.depth = [1, 2]            | not '[...]'
                    fifo.depth = 1,024             | with no comma
                    pipeline.mode = binned         | a name goes in plain double quotes
                    tile.size = 8;'tile.size' = 4  | my.toml:2: tile.size is given twice
                    """)
    void aFaultNamesItsLineAndCause(String lines, String message) {
        assertThatThrownBy(() -> parse(lines.replace(';', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void anyCommonEncodingAndLineEndIsRead(String encoding, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("my design.TOML");
        Files.writeString(file, "# caf\u00e9\r[tile]\r\n\tsize\u00a0= 64\r", Charset.forName(encoding));
        assertThat(ConfigReader.read(file.toString(), Config.DEFAULT).get(Settings.TILE_SIZE))
                .isEqualTo(64);
    }

    @Test
    void everyFileInConfigsIsAPreset() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("configs"))) {
            assertThat(files.map(file -> file.getFileName().toString().replace(".toml", "")))
                    .containsExactlyInAnyOrderElementsOf(ConfigReader.PRESETS);
        }
        for (String name : ConfigReader.PRESETS) {
            assertThat(ConfigWriter.toml(ConfigReader.read(name, Config.DEFAULT)))
                    .isEqualTo(ConfigWriter.toml(ConfigReader.read("configs/" + name + ".toml", Config.DEFAULT)));
        }
    }
}

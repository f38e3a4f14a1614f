package rastersim.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Holds the files that are made from {@link Settings} equal to it. */
class GeneratedFilesTest {
    private static final String REGENERATE = "mvn test -Dtest=GeneratedFilesTest -Dregenerate";
    private static final String MARKER =
            "<!-- The table below is generated from the classes of the config package. -->\n";

    @Test
    void theDefaultPresetListsTheDefaults() throws IOException {
        assertHolds(Path.of("configs/default.toml"), ConfigWriter.toml(Config.DEFAULT));
    }

    @Test
    void theDocsListEverySetting() throws IOException {
        Path page = Path.of("docs/settings.md");
        String text = Files.readString(page);
        assertHolds(page, text.substring(0, text.indexOf(MARKER)) + MARKER + table());
    }

    private static String table() {
        StringBuilder table =
                new StringBuilder("\n| Key | Default | Values | Unit | Meaning |\n| --- | --- | --- | --- | --- |\n");
        for (Setting<?> setting : Settings.all()) {
            String value = Settings.leaderOf(setting)
                    .map(other -> "`" + other.key() + "`")
                    .orElse(Domain.spell(setting.defaultValue()));
            table.append("| `%s` | %s | %s | %s | %s |\n"
                    .formatted(setting.key(), value, ConfigWriter.values(setting), setting.unit(), setting.meaning()));
        }
        return table.toString();
    }

    private static void assertHolds(Path file, String expected) throws IOException {
        if (Boolean.getBoolean("regenerate")) Files.writeString(file, expected);
        assertThat(file).as("%s is out of date; run: %s", file, REGENERATE).hasContent(expected);
    }
}

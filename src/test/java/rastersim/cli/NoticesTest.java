package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** META-INF/THIRD-PARTY.txt against the libraries that Maven puts into the jar. */
class NoticesTest {
    private static final Path NOTICES = Path.of("src/main/resources/META-INF");

    /** By {@code group:artifact:version}. */
    private static Map<String, String> bundledJars() throws IOException {
        return Pattern.compile("(?m)^ +([^:]+:[^:]+):jar:([^:]+):\\w+:(.*\\.jar)")
                .matcher(Files.readString(Path.of("target/bundled-libraries.txt")))
                .results()
                .collect(Collectors.toMap(match -> match.group(1) + ":" + match.group(2), match -> match.group(3)));
    }

    @Test
    void everyBundledLibraryIsListedWithItsVersionAndLicence() throws IOException {
        List<List<String>> entries = Files.readAllLines(NOTICES.resolve("THIRD-PARTY.txt")).stream()
                .map(line -> List.of(line.strip().split(" +")))
                .filter(words -> words.get(0).matches("[-.\\w]+:[-.\\w]+:[-.\\w]+"))
                .toList();
        assertThat(entries).isNotEmpty().allMatch(words -> words.size() > 1);
        assertThat(entries)
                .extracting(words -> words.get(0))
                .containsExactlyInAnyOrderElementsOf(bundledJars().keySet());
        assertThat(NOTICES.resolve("licenses").toFile().list())
                .hasSameElementsAs(entries.stream()
                        .flatMap(words -> words.stream().skip(1))
                        .map(name -> name + ".txt")
                        .toList());
    }

    /** The build joins the files named NOTICE, and leaves out those named LICENSE. */
    @Test
    void shadingLosesNoLibrarysNotice() throws IOException {
        List<String> others = new ArrayList<>();
        for (String path : bundledJars().values()) {
            try (ZipFile jar = new ZipFile(path)) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    String name = entry.getName();
                    if (name.matches("META-INF/LICENSE(\\.txt)?")) {
                        String text = new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                        assertThat(terms(text))
                                .as(path)
                                .isEqualTo(terms(Files.readString(NOTICES.resolve("licenses/Apache-2.0.txt"))));
                    } else if (name.matches("(?i).*(licen[cs]e|notice|copying).*")
                            && !name.matches("META-INF/NOTICE(\\.txt)?")) {
                        others.add(name);
                    }
                }
            }
        }
        assertThat(others).doesNotHaveDuplicates();
    }

    private static String terms(String licence) {
        return licence.replace("https:", "http:").replaceAll("\\s+", "");
    }
}

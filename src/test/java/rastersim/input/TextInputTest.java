package rastersim.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.workload.FileFixture;

class TextInputTest extends FileFixture {
    private static String read(Path file) throws IOException {
        try (Reader in = TextFiles.open(file)) {
            StringWriter text = new StringWriter();
            in.transferTo(text);
            return text.toString();
        }
    }

    private static List<String> lines(Path file, WordReader.Syntax syntax) {
        List<String> lines = new ArrayList<>();
        try (WordReader in = new WordReader(file, syntax)) {
            while (in.nextLine()) {
                lines.add(in.lineNumber() + ":"
                        + IntStream.range(0, in.count()).mapToObj(in::word).toList());
            }
        }
        return lines;
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void everyEncodingGivesTheSameText(String encoding, boolean marked) throws IOException {
        // Long enough that some characters straddle the buffers.
        String text = "usemtl café €5\n".repeat(5000) + "é";
        assertThat(read(write("a.txt", ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding)))))
                .isEqualTo(text);
    }

    @Test
    void aMissingFileAndAFolderAreRefusedByName() {
        assertRefused(() -> TextFiles.open(folder.resolve("gone.obj")), "gone.obj: no such file");
        assertRefused(() -> TextFiles.open(folder), folder + ": is a folder");
    }

    @Test
    void linesEndInLfCrlfOrCr() {
        Path file = write("a.txt", "a\tb\r\n\r\nc # d\re\u00A0f\n#\n  g".getBytes(UTF_8));
        assertThat(lines(file, WordReader.Syntax.PLAIN)).containsExactly("1:[a, b]", "3:[c]", "4:[e, f]", "6:[g]");
    }

    @Test
    void quotesHoldSpacesAndHashes() {
        assertThat(lines(write("a.txt", "mesh \"my #1.obj\" x"), WordReader.Syntax.QUOTES))
                .containsExactly("1:[mesh, my #1.obj, x]");
        assertRefused(() -> lines(write("a.txt", "a; mesh \"open"), WordReader.Syntax.QUOTES), "a.txt:2", "not closed");
    }

    @Test
    void aBackslashContinuesALineButNotAComment() {
        assertThat(lines(write("a.txt", "f 1 \\ ; 2\\; 3; # C:\\; v"), WordReader.Syntax.CONTINUATIONS))
                .containsExactly("3:[f, 1, 2, 3]", "5:[v]");
    }

    @Test
    void anEndlessLineIsRefused() {
        Path file = write("a.txt", "a; " + "x".repeat(LineReader.MAX_LINE_LENGTH + 1));
        assertRefused(() -> lines(file, WordReader.Syntax.PLAIN), "a.txt:2", "longer than the limit");
    }

    @Test
    void theFastNumberReaderRoundsAsTheJdkDoes() {
        Random random = new Random(1);
        List<String> words =
                new ArrayList<>(List.of(".5", "-.5", "5.", "+2", "1e-005", "1E+3", "0.1234567890123456789"));
        for (int i = 0; i < 5000; i++) {
            words.add(String.format(Locale.ROOT, "%." + random.nextInt(17) + "f", random.nextGaussian() * 1000));
        }
        for (String word : words) {
            assertThat(Decimals.parse(word.toCharArray(), 0, word.length())).isEqualTo(Double.parseDouble(word));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,5|decimal comma",
                "-0,25e3|decimal comma",
                "nan|not a finite",
                "-1.#IND00|not a finite",
                "Infinity|not a finite",
                "1e39|beyond the limit",
                "0x10|not a number",
                "1f|not a number",
                "1.2.3|not a number",
                "-|not a number"
            })
    void aWordThatIsNoNumberIsRefusedWithItsCause(String word, String cause) {
        try (WordReader in = new WordReader(write("a.txt", "; v " + word), WordReader.Syntax.PLAIN)) {
            in.nextLine();
            assertRefused(() -> in.number(1), "a.txt:2: '" + word + "'", cause);
        }
    }

    @Test
    void aNearNameIsSuggestedAndAFarOneIsNot() {
        List<String> names = List.of("vertex", "viewport", "uv", "fifo.depth");
        assertThat(Suggestions.nearest("VERTXE", names)).contains("vertex");
        assertThat(Suggestions.nearest("fifo_dept", names)).contains("fifo.depth");
        assertThat(Suggestions.nearest("banana", names)).isEmpty();
        assertThat(Suggestions.nearest("x", names)).isEmpty();
    }

    @Test
    void aReferenceSurvivesBackslashesLetterCaseAndAMove() {
        Path texture = write("Maps/Old Wood.png", "");
        Path model = write("a.mtl", "");
        assertThat(References.find(model, "maps\\OLD WOOD.PNG")).contains(texture);
        assertThat(References.find(model, "C:\\art\\Maps\\Old Wood.png")).isEmpty();
        assertThat(References.findMoved(model, "C:\\art\\Maps\\Old Wood.png")).contains(texture);
        assertThat(References.findMoved(model, "Maps")).isEmpty();
    }

    @Test
    void aNameWrittenInAnotherCodePageIsFound() throws IOException {
        Path onDisk = Files.writeString(Path.of(URI.create(folder.toUri() + "%D0%B4%D1%83%D0%B1.png")), "");
        Path referrer = write("a.mtl", "дуб.png".getBytes(Charset.forName("windows-1251")));
        assertThat(References.find(referrer, read(referrer))).contains(onDisk);
    }

    @Test
    void anAccentedNameIsFoundInAnyLocaleAndEitherComposition() throws IOException {
        Path decomposed = Files.writeString(Path.of(URI.create(folder.toUri() + "cafe%CC%81.mtl")), "");
        assertThat(References.find(folder.resolve("a.obj"), "caf\u00E9.mtl")).contains(decomposed);
    }
}

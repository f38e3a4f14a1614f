package rastersim.workload.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MutationTest {
    /** A longer run: {@code -Dmutations=100000}. */
    private static final int MUTATIONS = Integer.getInteger("mutations", 400);

    private static final Pattern WORD = Pattern.compile("[\\w.-]+|\\[[^\\[\\]]*]|\\{[^{}]*}");
    private static final List<String> AWKWARD = List.of(
            "",
            "0",
            "-1",
            "1",
            "2",
            "3",
            "4",
            "0.5",
            "255",
            "65536",
            "2147483647",
            "-2147483648",
            "4294967296",
            "3e38",
            "1e-320",
            "1e999",
            "nan",
            "null",
            "[]",
            "[null]",
            "{}",
            "\"\"",
            "1,5",
            "off",
            "\n",
            "\\",
            "#",
            "\0");

    @ParameterizedTest
    @EnumSource
    void aDamagedFileIsReadOrRefusedCleanly(Parser parser) throws IOException {
        Path folder = Parser.newFolder();
        List<byte[]> seeds = parser.seeds();
        for (byte[] seed : seeds) assertThat(parser.read(folder, seed)).isEmpty();
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < MUTATIONS; i++) {
            String input = new String(seeds.get(i % seeds.size()), ISO_8859_1);
            for (int n = random.nextInt(3); n >= 0 && !input.isEmpty(); n--) input = mutate(input, random);
            try {
                if (parser.read(folder, input.getBytes(ISO_8859_1)).isPresent()) refused++;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("mutation " + i + ":\n" + input, e);
            }
        }
        assertThat(refused)
                .as("the damage is neither all fatal nor all harmless")
                .isBetween(1, MUTATIONS - 1);
    }

    private static String mutate(String input, Random random) {
        int at = random.nextInt(input.length());
        int end = Math.min(input.length(), at + 1 + random.nextInt(40));
        StringBuilder text = new StringBuilder(input);
        List<MatchResult> words = WORD.matcher(input).results().toList();
        switch (random.nextInt(words.isEmpty() ? 4 : 9)) {
            case 0 -> text.setLength(at);
            case 1 -> text.setCharAt(at, (char) random.nextInt(256));
            case 2 -> text.delete(at, end);
            case 3 -> text.insert(random.nextInt(input.length()), input, at, end);
            default -> {
                MatchResult word = words.get(random.nextInt(words.size()));
                String other = words.get(random.nextInt(words.size())).group();
                text.replace(
                        word.start(), word.end(), at % 4 == 0 ? other : AWKWARD.get(random.nextInt(AWKWARD.size())));
            }
        }
        return text.toString();
    }
}

package rastersim.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rastersim.analysis.Table;

class CsvTest {
    @Test
    void textNeverBecomesAFormulaAndNumbersStayNumbers() {
        Table table = new Table("name", "value")
                .add("=1+1", -2.5)
                .add("@home, \"x\"", -3)
                .add("-1+2", 1e-7);
        assertThat(Csv.of(table))
                .isEqualTo("name,value\r\n'=1+1,-2.5\r\n\"'@home, \"\"x\"\"\",-3\r\n'-1+2,0.0000001\r\n");
    }

    @Test
    void noPieceOfATextStartsAFormulaWhereverASpreadsheetSplitsIt() {
        List<String> parts = List.of("", "x", ";", "\t", "\n", "\r", " ", "\"", ",", "=", "+", "-", "@");
        for (int code = 0; code < 13 * 13 * 13 * 13; code++) {
            String text = IntStream.iterate(code, rest -> rest / 13)
                    .limit(4)
                    .mapToObj(rest -> parts.get(rest % 13))
                    .collect(Collectors.joining());
            String row = Csv.of(new Table("draw", "label").add(1, text));
            for (String separators : List.of("[;\r\n]", "[\t\r\n]", "[;\t\r\n]")) {
                assertThat(row.split(separators, -1))
                        .noneMatch(cell -> cell.replace("\"", "").strip().matches("[-=+@].*"));
            }
            assertThat(Csv.text(text).replace("'", "")).isEqualTo(text);
        }
    }

    @Test
    void harmlessTextIsLeftAloneAndGuardedTextIsNotGuardedTwice() {
        assertThat(Csv.text("depth; colour\ta-b")).isEqualTo("depth; colour\ta-b");
        assertThat(Csv.text(Csv.text("x;=1+1;"))).isEqualTo("x;'=1+1;");
    }
}

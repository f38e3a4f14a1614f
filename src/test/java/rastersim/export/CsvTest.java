package rastersim.export;

import static org.assertj.core.api.Assertions.assertThat;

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
}

package rastersim.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import rastersim.analysis.Table;

/** Tables as RFC 4180 text. */
public final class Csv {
    public static final CSVFormat FORMAT = CSVFormat.RFC4180;

    private static final Pattern FORMULA = Pattern.compile("(?!-[0-9]+(\\.[0-9]+)?$)(\\s*[-=+@]|[\t\r])");

    private Csv() {}

    public static String of(Table table) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, FORMAT)) {
            printer.printRecord(table.header());
            for (List<String> row : table.rows()) {
                printer.printRecord(row.stream().map(Csv::text).toList());
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return text.toString();
    }

    /** Puts an apostrophe before a cell that a spreadsheet would take for a formula. */
    public static String text(String cell) {
        return FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
    }
}

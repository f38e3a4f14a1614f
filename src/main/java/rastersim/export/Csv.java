package rastersim.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import rastersim.analysis.Table;

/** Tables as RFC 4180 text. */
public final class Csv {
    public static final CSVFormat FORMAT = CSVFormat.RFC4180;

    private static final String SIGN = "[-=+@\\uff0d\\uff1d\\uff0b\\uff20]";

    /** The start of a cell that would be taken for a formula. Signs count in their full-width forms too. */
    private static final String AT_THE_START = "^(?!-[0-9]+(?:\\.[0-9]+)?\\z)(?=\\s*+" + SIGN + "|[\t\r])";

    /** A reader that splits on semicolons or tabs does not see our quotes, so to it these start a cell too. */
    private static final String AFTER_A_SEPARATOR = "(?<=[;\t\r\n])(?=[ \"]*+" + SIGN + ")";

    private static final Pattern FORMULA = Pattern.compile(AT_THE_START + "|" + AFTER_A_SEPARATOR);

    private Csv() {}

    public static String of(Table table) {
        StringBuilder text = new StringBuilder();
        try {
            writeRow(table.header(), text);
            for (List<String> row : table.rows()) {
                writeRow(row, text);
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return text.toString();
    }

    public static void writeRow(List<String> cells, Appendable out) throws IOException {
        FORMAT.printRecord(out, cells.stream().map(Csv::text).toArray());
    }

    /** Puts an apostrophe wherever a spreadsheet could see the start of a formula. */
    public static String text(String cell) {
        return FORMULA.matcher(cell).replaceAll("'");
    }
}

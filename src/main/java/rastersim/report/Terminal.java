package rastersim.report;

import java.util.ArrayList;
import java.util.List;
import rastersim.analysis.Table;

/** Tables as aligned text. */
public final class Terminal {
    private Terminal() {}

    public static String table(Table table) {
        List<List<String>> rows = new ArrayList<>(List.of(table.header()));
        rows.addAll(table.rows());
        return aligned(table, rows);
    }

    /** A line for each sentence. */
    static String wrapped(String sentences) {
        return sentences.replace(". ", ".\n") + "\n";
    }

    /** A table of names and values, which needs no header. */
    public static String list(Table table) {
        return aligned(table, table.rows());
    }

    private static String aligned(Table table, List<List<String>> rows) {
        int[] widths = new int[table.header().size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append(table.isNumeric(i) ? padding + row.get(i) : row.get(i) + padding)
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}

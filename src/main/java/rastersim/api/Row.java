package rastersim.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rastersim.analysis.Table;

/**
 * Values by name, exactly as a row of one of the CSV files has them. Immutable. An unknown name, or a value of another
 * kind than is asked for, throws {@link IllegalArgumentException}.
 */
public final class Row {
    private final Map<String, String> cells;

    Row(Map<String, String> cells) {
        this.cells = Collections.unmodifiableMap(cells);
    }

    static List<Row> allOf(Table table) {
        List<Row> rows = new ArrayList<>();
        for (List<String> values : table.rows()) {
            Map<String, String> cells = new LinkedHashMap<>();
            for (int i = 0; i < values.size(); i++) cells.put(table.header().get(i), values.get(i));
            rows.add(new Row(cells));
        }
        return List.copyOf(rows);
    }

    public String text(String name) {
        String text = cells.get(name);
        if (text == null) throw new IllegalArgumentException("no '" + name + "' among " + cells.keySet());
        return text;
    }

    public long count(String name) {
        return Long.parseLong(text(name));
    }

    /** A count, or a ratio to six significant digits. */
    public double number(String name) {
        return Double.parseDouble(text(name));
    }

    /** In the file's order. Later releases may add names. */
    public Map<String, String> asMap() {
        return cells;
    }

    @Override
    public String toString() {
        return cells.toString();
    }
}

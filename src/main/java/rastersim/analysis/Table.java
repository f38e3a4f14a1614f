package rastersim.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Rows of text under a header, on their way to CSV, a page or the terminal. */
public final class Table {
    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    public Table(List<String> header) {
        this.header = List.copyOf(header);
    }

    public Table(String... header) {
        this(List.of(header));
    }

    /** Adds a row. A {@code Double} is written by {@link Numbers#plain}. */
    public Table add(Object... cells) {
        return addRow(Arrays.asList(cells));
    }

    public Table addRow(List<?> cells) {
        if (cells.size() != header.size()) throw new IllegalArgumentException(cells + " does not fit " + header);
        rows.add(cells.stream()
                .map(cell -> cell instanceof Double number ? Numbers.plain(number) : cell.toString())
                .toList());
        return this;
    }

    public List<String> header() {
        return header;
    }

    public List<List<String>> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Whether a column holds only figures, and so reads best aligned to the right. */
    public boolean isNumeric(int column) {
        return rows.stream().allMatch(row -> row.get(column).matches("([-+]?[0-9][0-9.,]*%?|inf)?"));
    }
}

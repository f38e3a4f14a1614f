package rastersim.export.trace.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import rastersim.export.Csv;
import rastersim.pipeline.count.Count;

/** A table that is written cell by cell. */
public final class CsvFile {
    private final CSVPrinter printer;

    public CsvFile(TextFile file, List<String> header) {
        try {
            printer = new CSVPrinter(file, Csv.FORMAT);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        header.forEach(this::word);
        endRow();
    }

    public CsvFile number(long value) {
        return word(Long.toString(value));
    }

    /** An empty cell for a negative cycle, which stands for "never". */
    public CsvFile cycle(long cycle) {
        return cycle < 0 ? word("") : number(cycle);
    }

    /** Text of the user's. */
    public CsvFile text(String text) {
        return word(Csv.text(text));
    }

    /** Text of our own. */
    public CsvFile word(String word) {
        try {
            printer.print(word);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return this;
    }

    public void endRow() {
        try {
            printer.println();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Some column names, then one for each count. */
    public static List<String> header(List<String> leading, List<Count> counts) {
        return Stream.concat(leading.stream(), counts.stream().map(Count::label))
                .toList();
    }
}

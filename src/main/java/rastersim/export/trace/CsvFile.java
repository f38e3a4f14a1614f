package rastersim.export.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import rastersim.export.Csv;
import rastersim.pipeline.Count;

/** A table that is written cell by cell. */
final class CsvFile {
    private final CSVPrinter printer;

    CsvFile(TextFile file, List<String> header) {
        try {
            printer = new CSVPrinter(file, Csv.FORMAT);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        header.forEach(this::word);
        endRow();
    }

    CsvFile number(long value) {
        return word(Long.toString(value));
    }

    /** An empty cell for a negative cycle, which stands for "never". */
    CsvFile cycle(long cycle) {
        return cycle < 0 ? word("") : number(cycle);
    }

    /** Text of the user's. */
    CsvFile text(String text) {
        return word(Csv.text(text));
    }

    /** Text of our own. */
    CsvFile word(String word) {
        try {
            printer.print(word);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return this;
    }

    void endRow() {
        try {
            printer.println();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Some column names, then one for each count. */
    static List<String> header(List<String> leading, List<Count> counts) {
        return Stream.concat(leading.stream(), counts.stream().map(Count::label))
                .toList();
    }
}

package rastersim.workload.format;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rastersim.input.BadInputException;
import rastersim.input.Decimals;
import rastersim.input.InputFiles;
import rastersim.input.WordReader;

/** The numbers after a PLY header, one after another. */
sealed interface PlyValues extends AutoCloseable {
    /** NaN for a number that is not finite. */
    double next(PlyType type);

    /** Passes over a value, which may be anything. */
    void skip(PlyType type);

    void endRow();

    boolean hasMore();

    /** The file, and the line or the offset. */
    String place();

    default BadInputException fault(String cause) {
        return new BadInputException(place() + ": " + cause);
    }

    @Override
    void close();

    /** A row may run on over several lines, but ends where a line does. */
    final class Text implements PlyValues {
        private final WordReader in;
        private int word;

        Text(WordReader in) {
            this.in = in;
            this.word = in.count();
        }

        @Override
        public double next(PlyType type) {
            skip(type);
            return in.numberOrNan(word - 1);
        }

        @Override
        public void skip(PlyType type) {
            if (word == in.count()) {
                if (!in.nextLine()) throw fault("the file is cut short: it has fewer values than its header claims");
                word = 0;
            }
            word++;
        }

        @Override
        public void endRow() {
            if (word < in.count()) throw fault("the values on this line, or the one before, do not match the header");
        }

        @Override
        public boolean hasMore() {
            return in.nextLine();
        }

        @Override
        public String place() {
            return in.place();
        }

        @Override
        public void close() {}
    }

    /** Values in either byte order. */
    final class Binary implements PlyValues {
        private static final int MAX_HEADER_BYTES = 1 << 20;
        private static final int TOLERATED_TAIL_BYTES = 2;

        /** After a lone CR a byte 10 is data, so the line before shows whether CR can stand alone. */
        private static final Pattern HEADER_END =
                Pattern.compile("(?i)\\r[ \\t]*+end_header[ \\t]*+\\r|\\n[ \\t]*+end_header[ \\t]*+\\r*+\\n?");

        private final BinaryInput in;
        private final long size;

        Binary(Path file, ByteOrder order) {
            Matcher end = HEADER_END.matcher(
                    new String(InputFiles.head(file, MAX_HEADER_BYTES), StandardCharsets.ISO_8859_1));
            if (!end.find()) {
                throw new BadInputException(file + ": a binary PLY file needs 'end_header', in ASCII, within "
                        + MAX_HEADER_BYTES + " bytes");
            }
            size = InputFiles.size(file);
            in = new BinaryInput(file, order);
            in.skip(end.end());
        }

        @Override
        public double next(PlyType type) {
            double value = type.read(in.next(type.bytes));
            if (Math.abs(value) <= Decimals.MAX_MAGNITUDE) return value;
            if (!Double.isFinite(value)) return Double.NaN;
            throw fault(Decimals.objection(Double.toString(value)));
        }

        @Override
        public void skip(PlyType type) {
            in.skip(type.bytes);
        }

        @Override
        public void endRow() {}

        @Override
        public boolean hasMore() {
            return size - in.offset() > TOLERATED_TAIL_BYTES;
        }

        @Override
        public String place() {
            return in.place();
        }

        @Override
        public void close() {
            in.close();
        }
    }
}

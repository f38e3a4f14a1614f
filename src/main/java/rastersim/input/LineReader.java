package rastersim.input;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Arrays;

/** Streams a text file's lines, ended by LF, CRLF or CR, through one reused buffer. */
public final class LineReader implements AutoCloseable {
    public static final int MAX_LINE_LENGTH = 4_000_000;

    private final Path file;
    private final Reader in;
    private final char[] chunk = new char[16_384];
    private int position;
    private int limit;
    private boolean afterCarriageReturn;
    private boolean terminated;
    private long number;
    private char[] line = new char[256];
    private int length;

    public LineReader(Path file) {
        this.file = file;
        this.in = TextFiles.open(file);
    }

    /** Moves to the next line; false at the end of the file. */
    public boolean next() {
        length = 0;
        return appendNext();
    }

    /** The current line's number, from 1. */
    public long number() {
        return number;
    }

    public String text() {
        return new String(line, 0, length);
    }

    /** Whether a line break ended the current line. A file that was cut short rarely has one. */
    public boolean isTerminated() {
        return terminated;
    }

    /** While the line ends in a backslash, puts a space and the next line in its place. */
    void joinContinuations() {
        while (true) {
            while (length > 0 && line[length - 1] <= ' ') length--;
            if (length == 0 || line[length - 1] != '\\') return;
            line[length - 1] = ' ';
            if (!appendNext()) return;
        }
    }

    char[] chars() {
        return line;
    }

    int length() {
        return length;
    }

    private boolean appendNext() {
        if (afterCarriageReturn && fill() && chunk[position] == '\n') position++;
        afterCarriageReturn = false;
        if (!fill()) return false;
        number++;
        terminated = false;
        while (!terminated && fill()) {
            int end = position;
            while (end < limit && chunk[end] != '\n' && chunk[end] != '\r') end++;
            append(end - position);
            terminated = end < limit;
            if (terminated) afterCarriageReturn = chunk[position++] == '\r';
        }
        return true;
    }

    private void append(int count) {
        if (length + count > MAX_LINE_LENGTH) {
            throw BadInputException.at(
                    file.toString(), number, "the line is longer than the limit of " + MAX_LINE_LENGTH + " characters");
        }
        if (length + count > line.length) line = Arrays.copyOf(line, 2 * (length + count));
        System.arraycopy(chunk, position, line, length, count);
        length += count;
        position += count;
    }

    private boolean fill() {
        if (position < limit) return true;
        try {
            position = 0;
            limit = in.read(chunk);
            return limit > 0;
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    @Override
    public void close() {
        InputFiles.close(in);
    }
}

package rastersim.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Streams a text file as lines of words. Lines without words are skipped, and {@code #} starts a comment. */
public final class WordReader implements AutoCloseable {
    /** What a format has besides words and comments. */
    public enum Syntax {
        PLAIN,
        /** Double quotes make one word of what is between them. */
        QUOTES,
        /** A backslash at the end of a line joins the next line to it. */
        CONTINUATIONS
    }

    private final Path file;
    private final Syntax syntax;
    private final LineReader lines;
    private char[] text = {};
    private int[] starts = new int[32];
    private int[] ends = new int[32];
    private int count;

    public WordReader(Path file, Syntax syntax) {
        this.file = file;
        this.syntax = syntax;
        this.lines = new LineReader(file);
    }

    /** Moves to the next line that has words; false at the end of the file. */
    public boolean nextLine() {
        count = 0;
        while (count == 0 && lines.next()) {
            split();
            // A backslash that ends a comment, as a Windows folder name does, continues nothing.
            if (syntax == Syntax.CONTINUATIONS && endsInBackslash()) {
                lines.joinContinuations();
                split();
            }
        }
        return count > 0;
    }

    public Path file() {
        return file;
    }

    public long lineNumber() {
        return lines.number();
    }

    /** See {@link LineReader#isTerminated()}. */
    public boolean isTerminated() {
        return lines.isTerminated();
    }

    /** The number of words on this line. */
    public int count() {
        return count;
    }

    public String word(int index) {
        require(index);
        return new String(text, starts[index], ends[index] - starts[index]);
    }

    /** A word in lower case. */
    public String keyword(int index) {
        return word(index).toLowerCase(Locale.ROOT);
    }

    /** The line from a word to its last word, for names with spaces; empty when there is no such word. */
    public String rest(int index) {
        return index < count ? new String(text, starts[index], ends[count - 1] - starts[index]) : "";
    }

    /** As {@link #rest}, and with the comment, for names such as "Material #25". */
    public String restWithComment(int index) {
        int start = ends[Math.min(index, count) - 1];
        return new String(text, start, lines.length() - start).trim();
    }

    public boolean isNumber(int index) {
        return index < count && !Double.isNaN(Decimals.parse(text, starts[index], ends[index]));
    }

    public double number(int index) {
        require(index);
        double value = Decimals.parse(text, starts[index], ends[index]);
        if (Double.isNaN(value)) throw fault(Decimals.objection(word(index)));
        return value;
    }

    /** As {@link #number}, but NaN for every spelling of NaN and infinity. */
    public double numberOrNan(int index) {
        require(index);
        double value = Decimals.parse(text, starts[index], ends[index]);
        return !Double.isNaN(value) || Decimals.isNotFinite(word(index)) ? value : number(index);
    }

    /** A whole number from {@code min} to {@code max}; {@code what} names it in a refusal. */
    public int integer(int index, String what, int min, int max) {
        double value = number(index);
        if (value != Math.rint(value) || value < min || value > max) {
            throw fault(
                    what + " must be a whole number from " + min + " to " + max + ", not " + Excerpt.of(word(index)));
        }
        return (int) value;
    }

    /** The file and the line, as they start a message. */
    public String place() {
        return file + ":" + Math.max(1, lines.number());
    }

    public BadInputException fault(String cause) {
        return new BadInputException(place() + ": " + cause);
    }

    private void require(int index) {
        if (index >= count) throw fault("a value is missing after " + Excerpt.of(rest(0)));
    }

    private boolean endsInBackslash() {
        return count > 0 && text[ends[count - 1] - 1] == '\\';
    }

    private void split() {
        text = lines.chars();
        int length = lines.length();
        count = 0;
        int at = 0;
        while (at < length && text[at] != '#') {
            int start = at++;
            if (isSpace(text[start])) continue;
            if (text[start] == '"' && syntax == Syntax.QUOTES) {
                while (at < length && text[at] != '"') at++;
                if (at == length) throw fault("a double quote is not closed");
                add(start + 1, at++);
            } else {
                while (at < length && !isSpace(text[at]) && (text[at] != '#' || isWindowsNan(at))) at++;
                add(start, at);
            }
        }
    }

    /** Old Windows programs print NaN and infinity as 1.#QNAN, 1.#IND, 1.#INF or, rounded, 1.#R and 1.#J. */
    private boolean isWindowsNan(int hash) {
        return ".,".indexOf(text[hash - 1]) >= 0 && hash + 1 < lines.length() && "QSIJRT".indexOf(text[hash + 1]) >= 0;
    }

    private void add(int start, int end) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        starts[count] = start;
        ends[count++] = end;
    }

    /** Includes no-break spaces, and the byte-order mark that joining two files leaves between them. */
    public static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == 0xFEFF));
    }

    @Override
    public void close() {
        lines.close();
    }
}

package rastersim.workload.program;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rastersim.input.BadInputException;
import rastersim.input.Decimals;
import rastersim.input.Excerpt;
import rastersim.input.LineReader;

/** A program's text as names, numbers and signs, with one token of look-ahead. The empty token ends the file. */
final class Tokens implements AutoCloseable {
    private static final Pattern TOKEN = Pattern.compile(
            String.join(
                    "|",
                    "#.*",
                    "!!\\w++(\\.\\d++)?",
                    "[123]D\\b",
                    "(\\d++(\\.(?![.a-df-z])\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?",
                    "[A-Za-z_$][\\w$]*+",
                    "\\.\\.",
                    "[^\\s\\h\\x00\\x1A\\uFEFF]"),
            Pattern.DOTALL);

    /** A comma with one run of digits tight on each side. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\w.]|\\d,)\\d++,\\d++(?![.]|,\\d)");

    private final Path file;
    private final LineReader lines;
    private final Matcher matcher = TOKEN.matcher("");
    private String text = "";
    private String next = "";
    private boolean looked;
    private long line = 1;

    Tokens(Path file) {
        this.file = file;
        this.lines = new LineReader(file);
    }

    String peek() {
        if (!looked) next = scan();
        looked = true;
        return next;
    }

    String take() {
        String token = peek();
        if (token.isEmpty()) throw fault("the file is cut short: it ends before END");
        looked = false;
        line = lines.number();

        return token;
    }

    /** Takes the next token if it is this one. */
    boolean accept(String token) {
        boolean found = peek().equals(token);
        if (found) take();
        return found;
    }

    void expect(String token) {
        if (!accept(token)) throw expected("'" + token + "'");
    }

    boolean atNumber() {
        return peek().matches("\\.?\\d.*");
    }

    double number() {
        if (!atNumber()) throw expected("a number");
        String word = take();
        double value = Decimals.parse(word);
        if (Double.isNaN(value)) throw fault(Decimals.objection(word));
        return value;
    }

    /** A whole number in square brackets, if one follows. */
    int subscript(int otherwise) {
        if (!accept("[")) return otherwise;
        if (!peek().matches("\\d{1,9}")) throw expected("a whole number");
        int index = Integer.parseInt(take());
        expect("]");
        return index;
    }

    String name() {
        if (!peek().matches("[A-Za-z_$].*")) throw expected("a name");
        return take();
    }

    /** A fault on the line of the last token taken. */
    BadInputException fault(String cause) {
        return BadInputException.at(file.toString(), line, cause);
    }

    BadInputException expected(String what) {
        Matcher comma = DECIMAL_COMMA.matcher(peek().equals(",") ? text : "");
        if (comma.find()) return fault(Decimals.objection(comma.group()));
        return fault("expected " + what + ", not " + (peek().isEmpty() ? "the end of the file" : Excerpt.of(peek())));
    }

    private String scan() {
        while (!matcher.find() || matcher.group().startsWith("#")) {
            boolean more = lines.next();
            text = lines.text();
            matcher.reset(text);
            if (!more) return "";
        }
        return matcher.group();
    }

    @Override
    public void close() {
        lines.close();
    }
}

package rastersim.workload.program;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import rastersim.input.BadInputException;
import rastersim.input.Decimals;
import rastersim.input.Excerpt;
import rastersim.workload.gl.state.ProgramGroup.ProgramText;

/** A program's text as names, numbers and signs, with two tokens of look-ahead. The empty token ends the text. */
final class Tokens {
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

    private final String origin;
    private final Iterator<String> lines;
    private final Matcher matcher = TOKEN.matcher("");
    private final List<Token> ahead = new ArrayList<>();
    private String text = "";
    private long linesRead;
    private long line = 1;

    private record Token(String word, long line) {}

    Tokens(ProgramText program) {
        origin = program.origin();
        lines = program.text().lines().iterator();
    }

    String peek() {
        return peek(0);
    }

    private String peek(int skipped) {
        while (ahead.size() <= skipped) {
            String word = scan();
            ahead.add(new Token(word, linesRead));
        }
        return ahead.get(skipped).word();
    }

    String take() {
        if (peek().isEmpty()) throw fault("the file is cut short: it ends before END");
        Token token = ahead.remove(0);
        line = token.line();
        return token.word();
    }

    /** Takes the next token if it is this one. */
    boolean accept(String token) {
        boolean found = peek().equals(token);
        if (found) take();
        return found;
    }

    /** Takes a dot and this name if they come next. Another name after the dot may be a swizzle. */
    boolean acceptMember(String name) {
        return peek().equals(".") && peek(1).equals(name) && accept(".") && accept(name);
    }

    /** A dot and one of these names, whose place among them is returned. */
    int member(String... names) {
        expect(".");
        int index = List.of(names).indexOf(peek());
        if (index < 0) throw expected(String.join(" or ", names));
        take();
        return index;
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

    /** A whole number below a count. */
    int index(int count) {
        if (!peek().matches("\\d{1,9}")) throw expected("a whole number");
        int index = Integer.parseInt(take());
        if (index >= count) throw fault("index " + index + " is beyond the end: the last is " + (count - 1));
        return index;
    }

    /** An index in square brackets; 0 if none follows. */
    int subscript(int count) {
        if (!accept("[")) return 0;
        int index = index(count);
        expect("]");
        return index;
    }

    /** One index in square brackets, or all from one to another. */
    IntStream range(int count) {
        expect("[");
        int first = index(count);
        int last = accept("..") ? index(count) : first;
        if (last < first) throw fault("the range " + first + ".." + last + " runs backwards");
        expect("]");
        return IntStream.rangeClosed(first, last);
    }

    String name() {
        if (!peek().matches("[A-Za-z_$].*")) throw expected("a name");
        return take();
    }

    /** A fault on the line of the last token taken. */
    BadInputException fault(String cause) {
        return BadInputException.at(origin, line, cause);
    }

    BadInputException expected(String what) {
        Matcher comma = DECIMAL_COMMA.matcher(peek().equals(",") ? text : "");
        if (comma.find()) return fault(Decimals.objection(comma.group()));
        return fault("expected " + what + ", not " + (peek().isEmpty() ? "the end of the file" : Excerpt.of(peek())));
    }

    private String scan() {
        while (!matcher.find() || matcher.group().startsWith("#")) {
            boolean more = lines.hasNext();
            text = more ? lines.next() : "";
            matcher.reset(text);
            if (!more) return "";
            linesRead++;
        }
        return matcher.group();
    }
}

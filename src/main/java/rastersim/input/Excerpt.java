package rastersim.input;

/** Quotes the user's text in a message. */
public final class Excerpt {
    private static final int MAX_LENGTH = 120;

    private Excerpt() {}

    /** The text in single quotes, cut short if it is long, and without characters that would upset a terminal. */
    public static String of(String text) {
        String shown = text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }
}

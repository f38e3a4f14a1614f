package rastersim.export;

/** Text for HTML and SVG. */
public final class Markup {
    private Markup() {}

    /** For an element's content, or an attribute in double quotes. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}

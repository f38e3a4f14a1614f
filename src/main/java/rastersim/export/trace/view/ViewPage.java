package rastersim.export.trace.view;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rastersim.export.Markup;
import rastersim.export.diagram.BlockDiagram;
import rastersim.input.TextFiles;

/** Puts the page, its styles, its script and a recording into one file. */
final class ViewPage {
    private static final Pattern SLOT = Pattern.compile("<!--(\\w+)-->");

    /** The modules name one another as {@code view/NAME.js}, which an import map turns into their text. */
    private static final Pattern IMPORT = Pattern.compile("from \"view/([-a-z]+\\.js)\"");

    private static final String MAIN = "main.js";

    private ViewPage() {}

    static String of(String title, String diagram, ViewFile.Description description, byte[] tape) {
        Map<String, String> modules = new TreeMap<>();
        addModule(MAIN, modules);
        Map<String, String> slots = Map.of(
                "title", Markup.escape(title),
                "styles", "<style>\n" + BlockDiagram.styles() + resource("view.css") + "</style>",
                "diagram", diagram,
                "recording",
                        script("type=\"application/json\" id=\"description\"", json(description))
                                + script(
                                        "type=\"text/plain\" id=\"tape\"",
                                        Base64.getEncoder().encodeToString(tape)),
                "script",
                        script("type=\"importmap\"", json(Map.of("imports", modules)))
                                + script("type=\"module\"", "import \"view/" + MAIN + "\";"));
        return SLOT.matcher(resource("view.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    }

    private static void addModule(String name, Map<String, String> modules) {
        if (modules.containsKey("view/" + name)) return;
        String source = resource(name);
        byte[] named = (source + "//# sourceURL=view/" + name).getBytes(StandardCharsets.UTF_8);
        modules.put(
                "view/" + name,
                "data:text/javascript;base64," + Base64.getEncoder().encodeToString(named));
        IMPORT.matcher(source).results().forEach(used -> addModule(used.group(1), modules));
    }

    private static String script(String attributes, String content) {
        return "<script " + attributes + ">" + content + "</script>\n";
    }

    /** With no {@code <}, so that no name of a user's can end the element around it. */
    private static String json(Object value) {
        try {
            return new ObjectMapper().writeValueAsString(value).replace("<", "\\u003c");
        } catch (JsonProcessingException fault) {
            throw new IllegalStateException(fault);
        }
    }

    private static String resource(String name) {
        return TextFiles.resource(ViewPage.class, name);
    }
}

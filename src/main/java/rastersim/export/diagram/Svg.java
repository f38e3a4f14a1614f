package rastersim.export.diagram;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rastersim.export.Markup;

/** The few shapes of a block diagram, as SVG text. All text is escaped here. */
final class Svg {
    private final StringBuilder text = new StringBuilder();

    /** A rectangle, in the diagram's units. */
    record Area(int x, int y, int width, int height) {
        int right() {
            return x + width;
        }

        int bottom() {
            return y + height;
        }

        int centre() {
            return x + width / 2;
        }

        int middle() {
            return y + height / 2;
        }

        /** One of so many equal columns. */
        Area column(int index, int count) {
            int left = width * index / count;
            return new Area(x + left, y, width * (index + 1) / count - left, height);
        }

        Area inset(int across, int down) {
            return new Area(x + across, y + down, width - 2 * across, height - 2 * down);
        }
    }

    /** Opens a group, whose {@code data-} attribute of that key has that value. */
    void open(String style, String key, String value) {
        text.append("<g class=\"" + style + "\" data-" + key + "=\"" + Markup.escape(value) + "\">");
    }

    void close() {
        text.append("</g>\n");
    }

    void rect(String style, Area area) {
        rect(style, area, "");
    }

    /** A rectangle that the styles scale to a share of its size. */
    void level(Area area, double share) {
        rect("level", area, String.format(Locale.ROOT, " style=\"--share:%.3f\"", share));
    }

    private void rect(String style, Area area, String more) {
        text.append("<rect class=\"" + style + "\" x=\"" + area.x + "\" y=\"" + area.y + "\" width=\"" + area.width
                + "\" height=\"" + area.height + "\"" + more + "/>");
    }

    void text(String style, int x, int y, String words) {
        text.append(
                "<text class=\"" + style + "\" x=\"" + x + "\" y=\"" + y + "\">" + Markup.escape(words) + "</text>");
    }

    void tooltip(String words) {
        text.append("<title>" + Markup.escape(words) + "</title>");
    }

    /** An arrow through points that are given as x, y, x, y and so on. */
    void arrow(int... points) {
        String list = IntStream.of(points).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        text.append("<polyline class=\"wire\" marker-end=\"url(#head)\" points=\"" + list + "\"/>");
    }

    String finish(int width, int height) {
        return "<svg class=\"diagram\" role=\"group\" aria-label=\"Block diagram\" viewBox=\"0 0 " + width + " "
                + height
                + "\" style=\"--width:" + width + "px;--height:" + height + "px\">"
                + "<marker id=\"head\" viewBox=\"0 0 4 4\" refX=\"4\" refY=\"2\""
                + " markerWidth=\"4\" markerHeight=\"4\" orient=\"auto\"><path d=\"M0 0L4 2L0 4z\"/></marker>\n" + text
                + "</svg>\n";
    }
}

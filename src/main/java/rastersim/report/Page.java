package rastersim.report;

import static rastersim.export.Markup.escape;

import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import rastersim.analysis.Table;
import rastersim.config.Config;
import rastersim.config.ConfigWriter;
import rastersim.export.Fonts;
import rastersim.export.OutputFolder;
import rastersim.export.diagram.BlockDiagram;
import rastersim.export.diagram.Readings;
import rastersim.input.TextFiles;
import rastersim.pipeline.netlist.Netlist;
import rastersim.report.chart.Chart;

/** A self-contained {@code report.html}. All text is escaped here; in sentences, `backquotes` mark code. */
final class Page {
    private final OutputFolder out;
    private final StringBuilder html = new StringBuilder();

    /** A PNG file with a line about it. */
    record Figure(String caption, byte[] png) {}

    Page(OutputFolder out, String title, String subtitle) {
        this.out = out;
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        html.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        html.append(element("title", escape(title) + " - rastersim"))
                .append(element("style", TextFiles.resource(Page.class, "report.css") + BlockDiagram.styles()));
        html.append("</head>\n<body>\n").append(element("h1", escape(title)));
        note(subtitle);
    }

    void heading(String text) {
        html.append(element("h2", escape(text)));
    }

    void note(String sentence) {
        html.append(element("p class=\"note\"", markUp(sentence)));
    }

    void findings(List<String> sentences) {
        html.append(paragraphs("finding", sentences));
    }

    void warnings(List<String> sentences) {
        html.append(paragraphs("warning", sentences));
    }

    /** The top of a run's page: the finding and the main figures beside the frame. */
    void lead(String finding, Table figures, Figure frame) {
        String text = element("div", paragraphs("finding", List.of(finding)) + table(figures, false));
        html.append(element("div class=\"pair lead\"", text + figure(frame)));
    }

    void figures(Figure... figures) {
        html.append("<div class=\"pair\">\n");
        for (Figure figure : figures) html.append(figure(figure));
        html.append("</div>\n");
    }

    /** Shows charts, and also writes each to {@code charts/}. Without fonts they cannot even be laid out. */
    void charts(Supplier<List<Chart>> layOut) {
        List<Chart> charts = Fonts.available() ? layOut.get() : List.of();
        if (charts.isEmpty()) return;
        List<byte[]> files = charts.parallelStream().map(Chart::png).toList();
        html.append("<div class=\"pair\">\n");
        for (int i = 0; i < charts.size(); i++) {
            out.write("charts/" + charts.get(i).name() + ".png", files.get(i));
            html.append(element("figure class=\"chart\"", image(charts.get(i).title(), files.get(i))));
        }
        html.append("</div>\n");
    }

    void diagram(Netlist design, Readings readings) {
        html.append(element("div class=\"wide\"", BlockDiagram.of(design, readings)));
    }

    void table(Table table) {
        html.append(table(table, true));
    }

    /** A table that stays folded until it is asked for. */
    void folded(String summary, Table table) {
        html.append(element("details", element("summary", escape(summary)) + table(table, true)));
    }

    void settings(Config config) {
        heading("Settings");
        List<String> changes = ConfigWriter.changes(config);
        note(
                changes.isEmpty()
                        ? "All are the defaults."
                        : "Changed from the defaults: `" + String.join("`, `", changes) + "`.");
        String toml = element("pre", escape(ConfigWriter.toml(config)));
        html.append(element("details", element("summary", "Every setting") + toml));
    }

    void write() {
        if (!Fonts.available()) warnings(List.of("When this page was made, " + Fonts.missing() + "."));
        out.write("report.html", html + "</body>\n</html>\n");
    }

    private static String paragraphs(String kind, List<String> sentences) {
        if (sentences.isEmpty()) return "";
        StringBuilder text = new StringBuilder();
        sentences.forEach(sentence -> text.append(element("p", markUp(sentence))));
        return element("div class=\"" + kind + "\"", text.toString());
    }

    private static String table(Table table, boolean withHeader) {
        boolean[] numeric = new boolean[table.header().size()];
        for (int column = 0; column < numeric.length; column++) numeric[column] = table.isNumeric(column);
        StringBuilder rows = new StringBuilder(withHeader ? row("th", table.header(), numeric) : "");
        table.rows().forEach(row -> rows.append(row("td", row, numeric)));
        return element("div class=\"scroll\"", element("table", rows.toString()));
    }

    private static String row(String tag, List<String> cells, boolean[] numeric) {
        StringBuilder row = new StringBuilder();
        for (int column = 0; column < cells.size(); column++) {
            row.append(element(numeric[column] ? tag + " class=\"n\"" : tag, escape(cells.get(column))));
        }
        return element("tr", row.toString());
    }

    private static String figure(Figure figure) {
        return element(
                "figure", image(figure.caption(), figure.png()) + element("figcaption", escape(figure.caption())));
    }

    private static String image(String description, byte[] png) {
        String data = Base64.getEncoder().encodeToString(png);
        return "<img alt=\"" + escape(description) + "\" src=\"data:image/png;base64," + data + "\">";
    }

    private static String element(String tagAndAttributes, String content) {
        return "<" + tagAndAttributes + ">" + content + "</" + tagAndAttributes.split(" ", 2)[0] + ">\n";
    }

    /** Only the likes of a setting can be code, so backquotes in a file's name stay as they are. */
    private static String markUp(String sentence) {
        return escape(sentence).replaceAll("`([a-z_]+\\.[-a-z_0-9=.]+)`", "<code>$1</code>");
    }
}

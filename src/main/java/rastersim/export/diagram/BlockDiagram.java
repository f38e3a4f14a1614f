package rastersim.export.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import rastersim.export.diagram.Readings.Reading;
import rastersim.export.diagram.Routes.Route;
import rastersim.export.diagram.Svg.Area;
import rastersim.input.TextFiles;
import rastersim.pipeline.netlist.Copies;
import rastersim.pipeline.netlist.Netlist;

/** Draws a design: a row for each kind of stage, with a cell for each back end's copy, and a gauge for each FIFO. */
public final class BlockDiagram {
    private static final int MARGIN = 4;
    private static final int ROW_HEIGHT = 28;
    private static final int GAP = 26;
    private static final int GAUGE_HEIGHT = 14;
    private static final int GAUGE_WIDTH = 128;
    private static final int LANE_WIDTH = GAUGE_WIDTH + 6;
    private static final int LETTER_WIDTH = 8;
    private static final int MEMORY_WIDTH = 70;
    private static final int ARROW_LENGTH = 9;

    /** A cell that is narrower than this has room only for a brief reading. */
    private static final int WIDE_CELL = 50;

    private final Netlist design;
    private final Readings readings;
    private final Routes plan;
    private final Svg svg = new Svg();
    private final List<Area> rows = new ArrayList<>();
    private final Area memory;
    private final int nameWidth;

    private BlockDiagram(Netlist design, Readings readings) {
        this.design = design;
        this.readings = readings;
        plan = new Routes(design);
        nameWidth = LETTER_WIDTH
                * (1
                        + plan.rows.stream()
                                .mapToInt(row -> row.kind().length())
                                .max()
                                .orElse(0));
        int columns = plan.columns();
        int cell = columns == 1 ? 72 : columns <= 4 ? 54 : columns <= 8 ? 28 : 22;
        int top = MARGIN;
        for (int row = 0; row < plan.rows.size(); row++) {
            int height = Math.max(ROW_HEIGHT, (GAUGE_HEIGHT + 2) * plan.across(row));
            rows.add(new Area(MARGIN + LANE_WIDTH * plan.lanes(), top, nameWidth + cell * columns, height));
            top += height + GAP;
        }
        memory = new Area(
                rows.get(0).right() + GAUGE_WIDTH + 2 * ARROW_LENGTH, MARGIN, MEMORY_WIDTH, top - GAP - MARGIN);
    }

    /** An {@code svg} element, for a page that has {@link #styles}. */
    public static String of(Netlist design, Readings readings) {
        return new BlockDiagram(design, readings).draw();
    }

    public static String styles() {
        return TextFiles.resource(BlockDiagram.class, "diagram.css");
    }

    private String draw() {
        drawMemory();
        for (Route route : plan.routes) {
            svg.open("fifos", "kind", route.fifos().kind());
            switch (route.way()) {
                case DOWN -> drawDown(route);
                case ACROSS -> drawAcross(route);
                case ROUND -> drawRound(route);
            }
            svg.close();
        }
        for (int row = 0; row < rows.size(); row++) drawRow(plan.rows.get(row), rows.get(row));
        return svg.finish(memory.right() + MARGIN, memory.bottom() + MARGIN);
    }

    private Area cellsOf(Area row) {
        return new Area(row.x() + nameWidth, row.y(), row.width() - nameWidth, row.height());
    }

    private void drawRow(Copies stages, Area row) {
        svg.open("stages", "kind", stages.kind());
        svg.rect("body", row);
        String note = readings.noteOnStages(stages);
        svg.text("name", row.x() + 7, row.middle() - (note.isEmpty() ? 0 : 6), stages.kind());
        if (!note.isEmpty()) svg.text("note", row.x() + 7, row.middle() + 7, note);
        for (int copy = 0; copy < stages.count(); copy++) {
            drawStage(
                    stages.places().get(copy),
                    cellsOf(row).column(copy, stages.count()).inset(1, 3));
        }
        svg.close();
    }

    private void drawStage(int place, Area cell) {
        Reading reading = readings.ofStage(place);
        boolean brief = cell.width() < WIDE_CELL;
        svg.open(
                brief ? "stage brief" : "stage",
                "stage",
                design.blocks().get(place).name());
        svg.tooltip(reading.tooltip());
        svg.rect("cell", cell);
        svg.level(cell, reading.share());
        svg.text("reading", cell.centre(), cell.middle(), brief ? reading.brief() : reading.text());
        svg.close();
    }

    private void drawMemory() {
        svg.open("stages memory", "kind", plan.memory.kind());
        svg.rect("body", memory);
        // These stand level with the gaps between rows, where no FIFO arrives.
        IntUnaryOperator gap = row -> rows.get(Math.min(row, rows.size() - 1)).bottom() + GAP / 2;
        svg.text("name", memory.centre(), gap.applyAsInt(0), plan.memory.kind());
        drawStage(
                plan.memory.first(),
                new Area(memory.x(), gap.applyAsInt(1) - GAP / 2, memory.width(), GAP).inset(3, 2));
        svg.text("note", memory.centre(), gap.applyAsInt(2), readings.noteOnStages(plan.memory));
        svg.close();
    }

    private void drawDown(Route route) {
        Area below = rows.get(route.to());
        int top = rows.get(route.from()).bottom();
        Area gauge = new Area(below.x(), top + 4, below.width(), GAUGE_HEIGHT);
        Copies fifos = route.fifos();
        if (fifos.count() == 1) {
            svg.arrow(gauge.centre(), top, gauge.centre(), below.y());
            drawGauge(fifos, gauge.inset((gauge.width() - GAUGE_WIDTH) / 2, 0));
            return;
        }
        svg.text("label", gauge.x() + 7, gauge.middle(), (fifos.kind() + " " + readings.noteOnFifos(fifos)).strip());
        for (int copy = 0; copy < fifos.count(); copy++) {
            Area cell = cellsOf(gauge).column(copy, fifos.count()).inset(2, 0);
            svg.arrow(cell.centre(), top, cell.centre(), below.y());
            int place = fifos.places().get(copy);
            openFifo(place, cell, cell.width() < WIDE_CELL ? "fifo brief" : "fifo");
            svg.text(
                    "reading",
                    cell.centre(),
                    cell.middle(),
                    readings.ofFifo(place).brief());
            svg.close();
        }
    }

    private void drawAcross(Route route) {
        Area row = rows.get(route.upper());
        int share = row.height() / plan.across(route.upper());
        int y = row.y() + share * route.slot() + share / 2;
        if (route.from() < route.to()) svg.arrow(row.right(), y, memory.x(), y);
        else svg.arrow(memory.x(), y, row.right(), y);
        drawGauge(route.fifos(), new Area(row.right() + ARROW_LENGTH, y - GAUGE_HEIGHT / 2, GAUGE_WIDTH, GAUGE_HEIGHT));
        svg.text("in-flight", memory.centre(), y, "");
    }

    /** The gauge lies in the gap next to the stage that reads it. */
    private void drawRound(Route route) {
        Area from = rows.get(route.from());
        Area to = rows.get(route.to());
        boolean down = route.from() < route.to();
        int y = down ? to.y() - GAP + 4 : to.bottom() + 8;
        Area gauge = new Area(to.x() - LANE_WIDTH * (route.slot() + 1), y, GAUGE_WIDTH, GAUGE_HEIGHT);
        int lean = down ? 7 : -7;
        int x = gauge.centre() + (down ? 20 : -20);
        svg.arrow(
                from.x(),
                from.middle() + lean,
                x,
                from.middle() + lean,
                x,
                to.middle() - lean,
                to.x(),
                to.middle() - lean);
        drawGauge(route.fifos(), gauge);
    }

    /** One FIFO fills from the left, and has its reading on it. Several stand side by side, and fill from below. */
    private void drawGauge(Copies fifos, Area gauge) {
        for (int copy = 0; copy < fifos.count(); copy++) {
            openFifo(
                    fifos.places().get(copy),
                    gauge.column(copy, fifos.count()),
                    fifos.count() == 1 ? "fifo" : "fifo upright");
            svg.close();
        }
        if (fifos.count() > 1) svg.rect("rim", gauge);
        svg.text("label", gauge.x() + 4, gauge.middle(), fifos.kind());
        svg.text("total", gauge.right() - 4, gauge.middle(), readings.noteOnFifos(fifos));
    }

    private void openFifo(int place, Area cell, String style) {
        Reading reading = readings.ofFifo(place);
        svg.open(style, "fifo", design.links().get(place).name());
        svg.tooltip(reading.tooltip());
        svg.rect("cell", cell);
        svg.level(cell, reading.share());
    }
}

package rastersim.api;

import java.awt.image.BufferedImage;
import java.util.List;
import rastersim.analysis.Summary;
import rastersim.command.Size;
import rastersim.datapath.Frame;
import rastersim.export.RunTables;
import rastersim.pipeline.RunResult;

/** What a run measured, under the names of the CSV files. */
public final class Result {
    private final RunResult run;
    private final Row summary;

    Result(RunResult run) {
        this.run = run;
        summary = new Row(Summary.of(run).metrics());
    }

    public long cycles() {
        return run.totals().cycles();
    }

    /** The metrics of {@code summary.csv}. */
    public Row summary() {
        return summary;
    }

    /** The rows of {@code stages.csv}. */
    public List<Row> stages() {
        return Row.allOf(RunTables.stages(run));
    }

    /** One of {@link #stages}; an unknown name throws {@link IllegalArgumentException}. */
    public Row stage(String name) {
        return named(stages(), "stage", name);
    }

    /** The rows of {@code fifos.csv}. */
    public List<Row> fifos() {
        return Row.allOf(RunTables.fifos(run));
    }

    /** One of {@link #fifos}; an unknown name throws {@link IllegalArgumentException}. */
    public Row fifo(String name) {
        return named(fifos(), "fifo", name);
    }

    /** The rows of {@code memory.csv}. */
    public List<Row> memory() {
        return Row.allOf(RunTables.memory(run));
    }

    /** The rows of {@code frames.csv}. */
    public List<Row> frames() {
        return Row.allOf(RunTables.frames(run));
    }

    /** A copy of the last frame. */
    public BufferedImage image() {
        return imageOf(run.lastFrame());
    }

    static BufferedImage imageOf(Frame frame) {
        Size size = frame.size();
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, size.width(), size.height(), frame.color());
        return image;
    }

    private static Row named(List<Row> rows, String column, String name) {
        List<String> names = rows.stream().map(row -> row.text(column)).toList();
        if (!names.contains(name)) {
            throw new IllegalArgumentException("no " + column + " '" + name + "' among " + names);
        }
        return rows.get(names.indexOf(name));
    }
}

package rastersim.report;

import static rastersim.analysis.Numbers.brief;
import static rastersim.analysis.Numbers.counted;
import static rastersim.analysis.Numbers.grouped;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.analysis.Numbers;
import rastersim.analysis.Summary;
import rastersim.analysis.Table;
import rastersim.clock.Activity;
import rastersim.config.ConfigWriter;
import rastersim.config.Settings;
import rastersim.explore.WhatIf;
import rastersim.export.FramePictures;
import rastersim.export.OutputFolder;
import rastersim.export.Png;
import rastersim.export.RunTables;
import rastersim.export.draws.WorstFrame;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.netlist.Copies;
import rastersim.report.Page.Figure;
import rastersim.report.chart.BalanceCharts;
import rastersim.report.chart.RunCharts;

/** One run, told on the terminal and in a folder of files. */
public final class RunReport {
    private static final String MEANS = "A row marked x is the mean over the back ends; stages.csv has each copy.";

    private final String workload;
    private final RunResult run;
    private final Summary summary;
    private final PathReport path;
    private final FramesReport frames;
    private final @Nullable WhatIf whatIf;

    public RunReport(String workload, RunResult run, WorstFrame worst, @Nullable WhatIf whatIf) {
        frames = new FramesReport(run, worst);
        this.whatIf = whatIf;
        this.workload = workload;
        this.run = run;
        summary = Summary.of(run);
        path = new PathReport(run);
    }

    public RunResult result() {
        return run;
    }

    WorstFrame worstFrame() {
        return frames.worst();
    }

    private String finding() {
        return new Finding(summary).text();
    }

    /** The timing of an empty frame says nothing about a design. */
    private boolean drewSomething() {
        return summary.whyEmpty().isEmpty();
    }

    public String text() {
        return String.join(
                        "\n",
                        workload + ": " + scope() + "\n",
                        Terminal.wrapped(finding()) + (drewSomething() ? "\n" + path.text() : ""),
                        Terminal.list(frames.addTo(figures())),
                        Terminal.table(states()) + (hasCopies() ? MEANS + "\n" : ""))
                + (whatIf == null ? "" : "\n" + new WhatIfReport(whatIf).text());
    }

    /** Writes every file but the frames, which are written as they end. */
    void write(OutputFolder out, byte[] framePng, List<String> warnings) {
        byte[] depth = Png.encode(FramePictures.depth(run.lastFrame()));
        byte[] overdraw = Png.encode(FramePictures.overdraw(run.lastFrame()));
        out.write("frame.png", framePng);
        out.write("depth.png", depth);
        out.write("overdraw.png", overdraw);
        out.write("summary.csv", summary.table());
        path.write(out);
        out.write("stages.csv", RunTables.stages(run));
        out.write("fifos.csv", RunTables.fifos(run));
        out.write("memory.csv", RunTables.memory(run));
        out.write("channels.csv", RunTables.channels(run));
        out.write("storage.csv", RunTables.storage(run));
        out.write("frames.csv", RunTables.frames(run));
        out.write("saturations.csv", RunTables.saturations(run.saturations()));
        out.write("config.toml", ConfigWriter.toml(run.config()));

        Page page = new Page(out, workload, scope());
        page.lead(
                finding(),
                frames.addTo(figures()),
                new Figure(run.frames().size() > 1 ? "The last frame" : "The frame", framePng));
        page.warnings(warnings);
        if (drewSomething()) path.addTo(page);
        if (whatIf != null) new WhatIfReport(whatIf).addTo(page, out);
        addDiagram(page);
        page.heading("Charts");
        page.note("A stage is busy, starved of input, blocked by a full output, waiting for memory, or waiting out a"
                + " hazard. Stages before the bottleneck tend to be blocked, and those after it starved.");
        page.charts(() -> RunCharts.of(run));
        if (hasCopies()) addBalance(page, out);
        frames.addTo(page);
        page.heading("Depth and overdraw");
        page.figures(new Figure("Depth: smaller values are brighter", depth), new Figure("Overdraw", overdraw));
        addTables(page);
        page.settings(run.config());
        page.write();
    }

    private void addDiagram(Page page) {
        page.heading("The design");
        page.note("Each stage shows the share of cycles in which it was busy, and the bits that it stores."
                + " Each purple gauge is a FIFO, filled to its mean occupancy, with its bits."
                + (hasCopies() ? " Each back end has a column, in percent, and bits are those of all together." : ""));
        page.diagram(run.netlist(), new RunReadings(run));
    }

    private boolean hasCopies() {
        return run.config().get(Settings.BACK_ENDS) > 1;
    }

    private void addBalance(Page page, OutputFolder out) {
        out.write("tiles.csv", RunTables.tiles(run));
        page.heading("Back ends");
        page.note("A tile's cycles are those for which a rasterizer was on it, stalls included. The frame waits for the"
                + " back end with the most; `" + Settings.TILE_SIZE.key() + "` and `" + Settings.TILE_PATTERN.key()
                + "` share them out.");
        page.charts(() -> BalanceCharts.of(run));
    }

    private void addTables(Page page) {
        page.heading("Stages");
        if (hasCopies()) page.note(MEANS);
        page.table(states());
        page.folded("In cycles, with items in and out", RunTables.stages(run));
        page.heading("FIFOs");
        addUnlessLong(page, "Every FIFO", RunTables.fifos(run));
        page.heading("Memory");
        addUnlessLong(page, "Every client", RunTables.memory(run));
        if (run.channels().size() > 1) page.table(RunTables.channels(run));
        page.heading("Storage");
        page.folded("Every memory in the design", RunTables.storage(run));
        page.heading("Counts");
        page.folded("Every metric", summary.table());
        if (run.frames().size() > 1) page.folded("Frame by frame", RunTables.frames(run));
    }

    /** With a row for each back end's copy, a table starts folded. */
    private void addUnlessLong(Page page, String summary, Table table) {
        if (hasCopies()) page.folded(summary, table);
        else page.table(table);
    }

    private String scope() {
        int count = run.frames().size();
        String which = count == 1
                ? "frame " + run.firstFrame()
                : "frames " + run.firstFrame() + " to " + run.lastFrame().number();
        return run.lastFrame().size() + ", " + (run.firstFrame() == 1 ? counted(count, "frame") : which);
    }

    private Table figures() {
        String rate = brief(summary.number(Summary.FRAMES_PER_SECOND));
        return new Table("figure", "value")
                .add("cycles", grouped(run.totals().cycles()))
                .add("frames per second", rate + " at " + run.config().get(Settings.CLOCK_MHZ) + " MHz")
                .add(
                        "primitives",
                        count(Count.PRIMITIVES_IN) + " in, " + count(Count.PRIMITIVES_CLIPPED) + " clipped, "
                                + count(Count.PRIMITIVES_RASTERIZED) + " rasterized")
                .add(
                        "fragments",
                        count(Count.FRAGMENTS_RASTERIZED) + " rasterized, " + count(Count.FRAGMENTS_SHADED)
                                + " shaded, " + count(Count.FRAGMENTS_WRITTEN) + " written")
                .add(
                        "quads",
                        count(Count.QUADS_RASTERIZED) + " from " + count(Count.POSITIONS_VISITED)
                                + " positions visited, " + Numbers.percent(summary.number("quad_occupancy")) + " full")
                .add(
                        "overdraw",
                        brief(summary.number("overdraw")) + " (depth complexity "
                                + brief(summary.number("depth_complexity")) + ")")
                .add("memory traffic", grouped(run.totals().memoryBytes()) + " bytes")
                .add(
                        "storage",
                        grouped(run.netlist().storageBits()) + " bits, "
                                + counted(summary.count(Summary.BLOCK_RAMS), "block RAM"));
    }

    private String count(Count count) {
        return grouped(run.totals().get(count));
    }

    private Table states() {
        Table table = new Table("stage", "busy", "starved", "blocked", "memory", "hazard");
        for (Copies stages : Copies.ofBlocks(run.netlist())) {
            List<String> row = new ArrayList<>(List.of(stages.label()));
            for (Activity state : Activity.values()) row.add(Numbers.percent(RunTables.meanShare(stages, state, run)));
            table.addRow(row);
        }
        return table;
    }
}

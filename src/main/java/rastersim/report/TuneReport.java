package rastersim.report;

import java.util.List;
import java.util.stream.Collectors;
import rastersim.analysis.Numbers;
import rastersim.analysis.Table;
import rastersim.config.Config;
import rastersim.config.ConfigWriter;
import rastersim.explore.tune.Goal;
import rastersim.explore.tune.StorageTotals;
import rastersim.explore.tune.TunedDesign;
import rastersim.explore.tune.Tuner;
import rastersim.explore.tune.Tuning;
import rastersim.export.OutputFolder;
import rastersim.report.chart.TuneCharts;

/** A tuning, told on the terminal and in a folder of files. */
public record TuneReport(Tuning tuning) {
    public String text() {
        return String.join(
                "\n",
                title() + "\n" + scope() + "\n",
                Terminal.wrapped(String.join(" ", new TuneFindings(tuning).all())),
                Terminal.table(values()),
                Terminal.table(methods()));
    }

    public void write(OutputFolder out) {
        out.write("tuned.toml", ConfigWriter.toml(tuning.tuned().config()));
        out.write("knee.toml", ConfigWriter.toml(tuning.knee().config()));
        out.write("tune.csv", tuning.table());

        Page page = new Page(out, title(), scope());
        page.findings(new TuneFindings(tuning).all());
        page.warnings(tuning.warnings());
        page.table(methods());
        page.charts(() -> TuneCharts.of(tuning));
        page.heading(sizesFifosOnly() ? "Depths" : "The settings that were searched");
        page.table(values());
        page.folded("The front, with every value", tuning.table());
        page.settings(tuning.tuned().config());
        page.write();
    }

    private boolean sizesFifosOnly() {
        return tuning.goal() instanceof Goal.Within;
    }

    private String title() {
        return (sizesFifosOnly() ? "FIFO depths for " : "A design for ") + String.join(", ", tuning.workloads());
    }

    private String scope() {
        return goal() + "; " + Numbers.counted(tuning.tried().size(), "design") + " tried";
    }

    private String goal() {
        if (tuning.goal() instanceof Goal.Fastest goal) {
            return "The fewest cycles in " + goal.budget().describe();
        }
        if (tuning.goal() instanceof Goal.FrameRate goal) {
            return "The least storage for " + Numbers.plain(goal.perSecond()) + " frames per second in every frame";
        }
        return "Within " + Numbers.plain(((Goal.Within) tuning.goal()).percent())
                + "% of the cycles with every FIFO at " + Tuner.DEEP
                + (tuning.workloads().size() > 1 ? ", on each workload" : "");
    }

    private Table methods() {
        Table table = sizesFifosOnly()
                ? new Table("method", "bits", "cycles", "added")
                : new Table("design", "bits", "block RAMs", "cycles", "frames per second at worst");
        table.addRow(row("tuned", tuning.tuned())).addRow(row("knee", tuning.knee()));
        tuning.others().forEach((method, design) -> table.addRow(row(label(method, design), design)));
        return table;
    }

    private String label(String method, TunedDesign design) {
        return switch (method) {
            case "uniform" ->
                "best uniform depth"
                        + tuning.fifos().stream()
                                .limit(1)
                                .map(fifo -> ", " + design.config().get(fifo.depth()))
                                .collect(Collectors.joining());
            case "occupancy" ->
                "highest occupancy"
                        + (tuning.fifos().stream()
                                        .anyMatch(fifo -> design.config().get(fifo.depth())
                                                > Math.max(1, fifo.highestOccupancy()))
                                ? " + 1"
                                : "");
            case "deep" -> "all at " + Tuner.DEEP;
            default -> method;
        };
    }

    private List<String> row(String name, TunedDesign design) {
        StorageTotals storage = design.storage();
        String cycles = Numbers.grouped(design.cycles());
        return sizesFifosOnly()
                ? List.of(name, Numbers.grouped(storage.fifoBits()), cycles, Numbers.change(design.time() - 1))
                : List.of(
                        name,
                        Numbers.grouped(storage.bits()),
                        Numbers.grouped(storage.blockRams()),
                        cycles,
                        Numbers.brief(design.framesPerSecond()));
    }

    private Table values() {
        Config tuned = tuning.tuned().config();
        Config knee = tuning.knee().config();
        if (sizesFifosOnly()) {
            Table table = new Table("fifo", "depth", "width", "bits", "highest occupancy", "depth at the knee");
            for (Tuning.Fifo fifo : tuning.fifos()) {
                int depth = tuned.get(fifo.depth());
                table.add(
                        fifo.depth().name(),
                        depth,
                        fifo.widthBits(),
                        Numbers.grouped((long) depth * fifo.widthBits()),
                        fifo.highestOccupancy(),
                        knee.get(fifo.depth()));
            }
            return table;
        }
        Config given = tuning.other("given").config();
        Table table = new Table("setting", "tuned", "knee", "given");
        tuning.searched()
                .forEach(setting -> table.add(
                        setting.key(),
                        ConfigWriter.value(tuned, setting),
                        ConfigWriter.value(knee, setting),
                        ConfigWriter.value(given, setting)));
        return table;
    }
}

package rastersim.report;

import static rastersim.analysis.Numbers.grouped;

import java.util.List;
import rastersim.analysis.Numbers;
import rastersim.analysis.Table;
import rastersim.config.ConfigWriter;
import rastersim.explore.tune.Trial;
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
                Terminal.table(depths()),
                Terminal.table(methods()),
                finding() + "\n");
    }

    public void write(OutputFolder out) {
        out.write("tuned.toml", ConfigWriter.toml(tuning.config()));
        out.write("tune.csv", tuning.table());
        Page page = new Page(out, title(), scope());
        page.findings(List.of(finding()));
        page.table(methods());
        page.charts(() -> TuneCharts.of(tuning));
        page.heading("Depths");
        page.table(depths());
        page.folded("The front, with every depth", tuning.table());
        page.settings(tuning.config());
        page.write();
    }

    private String title() {
        return "FIFO depths for " + String.join(", ", tuning.workloads());
    }

    private String scope() {
        return "Within " + Numbers.plain(tuning.withinPercent()) + "% of the cycles with every FIFO at " + Tuner.DEEP
                + (tuning.workloads().size() > 1 ? ", on each workload" : "") + "; "
                + tuning.trials().size() + " designs tried";
    }

    private String finding() {
        Tuning.Methods methods = tuning.methods();
        long usual = Math.min(methods.uniform().bits(), methods.occupancy().bits());
        return "The tuned FIFOs hold " + grouped(methods.tuned().bits()) + " bits, "
                + Numbers.percent((double) methods.tuned().bits() / usual) + " of what the better usual method needs."
                + " A last run of tuned.toml confirmed its cycles.";
    }

    private Table methods() {
        Tuning.Methods methods = tuning.methods();
        boolean spareSlot = false;
        for (int i = 0; i < tuning.fifos().size(); i++) {
            spareSlot |= methods.occupancy().depths().get(i)
                    > Math.max(1, tuning.fifos().get(i).highestOccupancy());
        }
        return new Table("method", "bits", "cycles", "added")
                .addRow(row("tuned", methods.tuned()))
                .addRow(row("best uniform depth, " + methods.uniform().depths().get(0), methods.uniform()))
                .addRow(row("highest occupancy" + (spareSlot ? " + 1" : ""), methods.occupancy()))
                .addRow(row("all at " + Tuner.DEEP, methods.deep()));
    }

    private static List<String> row(String method, Trial trial) {
        return List.of(method, grouped(trial.bits()), grouped(trial.totalCycles()), Numbers.change(trial.slowdown()));
    }

    private Table depths() {
        Table table = new Table("fifo", "depth", "width", "bits", "highest occupancy");
        for (int i = 0; i < tuning.fifos().size(); i++) {
            Tuning.Fifo fifo = tuning.fifos().get(i);
            int depth = tuning.methods().tuned().depths().get(i);
            table.add(
                    fifo.name(),
                    depth,
                    fifo.widthBits(),
                    grouped((long) depth * fifo.widthBits()),
                    fifo.highestOccupancy());
        }
        return table;
    }
}

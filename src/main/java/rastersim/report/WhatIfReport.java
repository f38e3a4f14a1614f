package rastersim.report;

import java.util.List;
import java.util.OptionalDouble;
import rastersim.analysis.Change;
import rastersim.analysis.Numbers;
import rastersim.analysis.Table;
import rastersim.explore.WhatIf;
import rastersim.export.OutputFolder;
import rastersim.report.chart.WhatIfCharts;

/** The part of a run's report that ranks single changes. */
record WhatIfReport(WhatIf whatIf) {
    /** Smaller effects are left to the CSV file. */
    private static final double NOTABLE = 0.001;

    String text() {
        Table notable = notable();
        return "What if, each change measured alone:\n" + (notable.rows().isEmpty() ? "" : Terminal.table(notable))
                + remarks() + "\n";
    }

    void addTo(Page page, OutputFolder out) {
        out.write("what-if.csv", whatIf.table());
        page.heading("What if");
        page.note("Each rate and size doubled, and each interval and latency halved, one at a time. " + remarks());
        page.charts(() -> WhatIfCharts.of(whatIf));
        if (!notable().rows().isEmpty()) page.table(notable());
        page.folded("Every change", whatIf.table());
    }

    private Table notable() {
        Table table = new Table("setting", "from", "to", "cycles", "gain", "bits added", "gain per kbit");
        whatIf.gains().stream().filter(each -> Math.abs(each.gain()) >= NOTABLE).forEach(each -> {
            Change change = each.change();
            OptionalDouble rate = each.perKilobit();
            table.add(
                    change.setting().key() + (each.underruns() ? " (display underruns)" : ""),
                    change.from(),
                    change.to(),
                    Numbers.grouped(each.cycles()),
                    Numbers.change(each.gain()),
                    Numbers.grouped(each.bits()),
                    rate.isPresent() ? Numbers.brief(100 * rate.getAsDouble()) + "%" : "");
        });
        return table;
    }

    private String remarks() {
        int slight = whatIf.gains().size() - notable().rows().size();
        StringBuilder remarks = new StringBuilder(
                slight + " of " + whatIf.gains().size() + " changes move the result by less than 0.1%."
                        + "\nFaster stages, wider memory and more ways cost logic or pins, which are not counted,"
                        + " so they have no gain per bit.");
        List<String> atLimit = whatIf.untried().stream()
                .map(WhatIf.Untried::change)
                .filter(change -> !change.isPossible())
                .map(change -> "`" + change.setting().key() + "=" + change.from() + "`")
                .toList();
        if (!atLimit.isEmpty()) {
            remarks.append("\nNot tried, being as fast as they can be: " + String.join(", ", atLimit) + ".");
        }
        for (WhatIf.Untried each : whatIf.untried()) {
            Change change = each.change();
            if (change.isPossible()) {
                remarks.append(
                        "\n`" + change.setting().key() + "=" + change.to() + "` cannot work: " + each.reason() + ".");
            }
        }
        return remarks.toString();
    }
}

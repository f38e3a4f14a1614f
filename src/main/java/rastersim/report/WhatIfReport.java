package rastersim.report;

import java.util.List;
import java.util.stream.Collectors;
import rastersim.analysis.Numbers;
import rastersim.analysis.Table;
import rastersim.explore.WhatIf;
import rastersim.explore.WhatIf.Change;
import rastersim.export.OutputFolder;
import rastersim.report.chart.WhatIfChart;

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
        page.note(
                "Each stage's rate, each FIFO's depth and the memory bandwidth doubled, and the memory latency halved,"
                        + " one at a time. " + remarks());
        page.charts(() -> List.of(WhatIfChart.of(whatIf)));
        page.folded("Every change", whatIf.table());
    }

    private Table notable() {
        Table table = new Table("setting", "from", "to", "cycles", "gain");
        whatIf.gains().stream().filter(each -> Math.abs(each.gain()) >= NOTABLE).forEach(each -> {
            Change change = each.change();
            table.add(
                    change.setting().key(),
                    change.from(),
                    change.to(),
                    Numbers.grouped(each.cycles()),
                    Numbers.change(each.gain()));
        });
        return table;
    }

    private String remarks() {
        int slight = whatIf.gains().size() - notable().rows().size();
        String remarks = slight + " of " + whatIf.gains().size() + " changes move the result by less than 0.1%.";
        if (whatIf.atLimit().isEmpty()) return remarks;
        return whatIf.atLimit().stream()
                .map(change -> "`" + change.setting().key() + "=" + change.from() + "`")
                .collect(Collectors.joining(", ", remarks + "\nNot tried, being as fast as they can be: ", "."));
    }
}

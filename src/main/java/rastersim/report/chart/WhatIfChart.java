package rastersim.report.chart;

import rastersim.explore.WhatIf;

/** The largest gains of {@code run --what-if}. */
public final class WhatIfChart {
    private static final int BARS = 12;

    private WhatIfChart() {}

    public static Chart of(WhatIf whatIf) {
        BarChart bars = new BarChart("Change", "Gain in frames per second (%)");
        whatIf.gains().stream().limit(BARS).forEach(each -> {
            WhatIf.Change change = each.change();
            bars.add("gain", change.setting().key() + " " + change.from() + " to " + change.to(), 100 * each.gain());
        });
        return bars.rows("what-if", "What each change would gain", "");
    }
}

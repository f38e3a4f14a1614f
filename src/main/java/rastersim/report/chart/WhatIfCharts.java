package rastersim.report.chart;

import java.util.Comparator;
import java.util.List;
import rastersim.analysis.Change;
import rastersim.explore.WhatIf;

/** The largest gains of {@code run --what-if}. */
public final class WhatIfCharts {
    private static final int BARS = 12;

    /** A smaller gain is not worth any bits, however few. */
    private static final double LEAST_GAIN = 0.001;

    private WhatIfCharts() {}

    public static List<Chart> of(WhatIf whatIf) {
        BarChart gains = new BarChart("Change", "Gain in frames per second (%)");
        whatIf.gains().stream().limit(BARS).forEach(each -> gains.add("gain", label(each.change()), 100 * each.gain()));
        Chart first = gains.rows("what-if", "What each change would gain", "");

        List<WhatIf.Gain> bought = whatIf.gains().stream()
                .filter(each -> each.gain() >= LEAST_GAIN && each.perKilobit().isPresent())
                .sorted(Comparator.comparingDouble(each -> -each.perKilobit().orElseThrow()))
                .limit(BARS)
                .toList();
        if (bought.isEmpty()) return List.of(first);
        BarChart rates = new BarChart("Change", "Gain per 1,000 bits (%)").withValues();
        bought.forEach(each ->
                rates.add("gain", label(each.change()), 100 * each.perKilobit().orElseThrow()));
        return List.of(
                first, rates.rows("what-if-per-bit", "Gain per bit", "Of the changes that buy speed with storage"));
    }

    private static String label(Change change) {
        return change.setting().key() + " " + change.from() + " to " + change.to();
    }
}

package rastersim.report.chart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import rastersim.config.Config;
import rastersim.config.ConfigReader;
import rastersim.testing.Traces;

/** Charts a design's predicted drawing time against counts from its RTL. The command is in docs/verification.md. */
public final class MeasuredCyclesChart {
    private MeasuredCyclesChart() {}

    private record Case(double measured, double predicted) {
        double errorPercent() {
            return 100 * Math.abs(predicted - measured) / measured;
        }
    }

    /** Takes a table with the columns workload, frame_cycles and draw_cycles, a config, and the PNG file to write. */
    public static void main(String[] arguments) throws IOException {
        Path table = Path.of(arguments[0]);
        Config config = ConfigReader.read(arguments[1], Config.DEFAULT);
        List<Case> cases = new ArrayList<>();
        for (CSVRecord row : CSVParser.parse(
                Files.readString(table), CSVFormat.RFC4180.builder().setHeader().get())) {
            long cycles = Traces.run(Traces.of(table.resolveSibling(row.get("workload"))), config)
                    .totals()
                    .cycles();
            long drawing = Long.parseLong(row.get("draw_cycles"));
            cases.add(new Case(drawing, drawing + cycles - Long.parseLong(row.get("frame_cycles"))));
        }
        String note = String.format(
                Locale.ROOT,
                "%d workloads; the mean error is %.2f%% of drawing time",
                cases.size(),
                cases.stream().mapToDouble(Case::errorPercent).average().orElseThrow());
        LineChart chart = new LineChart(
                decades("Measured on the RTL (cycles of drawing)"), decades("Predicted (cycles of drawing)"));
        double[] ends = {2, 7};
        chart.line("equal", new double[][] {ends, ends});
        chart.rings(
                "a workload",
                LineChart.points(cases, each -> Math.log10(each.measured()), each -> Math.log10(each.predicted())));
        Files.write(
                Path.of(arguments[2]),
                chart.finish("cycles", "Predicted against measured cycles", note)
                        .png());
    }

    private static LabelledAxis decades(String label) {
        return new LabelledAxis(
                label,
                new double[] {2, 3, 4, 5, 6, 7},
                List.of("100", "1,000", "10,000", "100,000", "1 million", "10 million"),
                0.2);
    }
}

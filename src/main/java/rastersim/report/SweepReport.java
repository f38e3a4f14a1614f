package rastersim.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import rastersim.analysis.Numbers;
import rastersim.analysis.Summary;
import rastersim.analysis.Table;
import rastersim.config.ConfigWriter;
import rastersim.explore.Subject;
import rastersim.explore.sweep.Axis;
import rastersim.explore.sweep.Grid;
import rastersim.explore.sweep.PointResult.Failed;
import rastersim.explore.sweep.PointResult.Measured;
import rastersim.explore.sweep.Study;
import rastersim.explore.sweep.SweepResult;
import rastersim.explore.sweep.WidestDatapath;
import rastersim.export.DiskFaults;
import rastersim.export.OutputFolder;
import rastersim.report.chart.SweepCharts;

/** A sweep, told on the terminal and in a folder of files. */
public final class SweepReport {
    private static final int MOST_ROWS_ON_PAGE = 1000;
    private static final int MOST_FAILURES_NAMED = 20;

    private final SweepResult result;
    private final Grid grid;
    private final List<Study> studies;

    public SweepReport(SweepResult result) {
        this.result = result;
        grid = result.grid();
        studies = result.studies();
    }

    /** A line for each of the first points that failed, one for saturations, and one for each empty workload. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<Failed> failed = result.failed();
        failed.stream()
                .limit(MOST_FAILURES_NAMED)
                .forEach(each -> warnings.add(grid.describe(each.point()) + " failed: "
                        + each.failure().message()));
        if (failed.size() > MOST_FAILURES_NAMED) {
            warnings.add(Numbers.counted(failed.size() - MOST_FAILURES_NAMED, "more point") + " failed");
        }
        List<Measured> saturated = result.measured().stream()
                .filter(point -> point.get("saturations") > 0)
                .toList();
        if (!saturated.isEmpty()) {
            Measured first = saturated.get(0);
            warnings.add("values saturated in " + Numbers.counted(saturated.size(), "point") + ", first in "
                    + grid.describe(first.point()) + ": " + first.summary().text(Summary.SATURATED_VALUES));
        }
        studies.forEach(study -> emptyPoints(study).ifPresent(warnings::add));
        return warnings;
    }

    private Optional<String> emptyPoints(Study study) {
        List<Measured> empty =
                study.points().stream().filter(Measured::drewNothing).toList();
        if (empty.isEmpty()) return Optional.empty();
        Measured first = empty.get(0);
        return first.summary()
                .whyEmpty()
                .map(reason -> "nothing, or next to nothing, was drawn in " + Numbers.counted(empty.size(), "point")
                        + ", first in " + grid.describe(first.point()) + "; " + reason.likelyCause());
    }

    public String text() {
        StringBuilder text = new StringBuilder(scope() + "\n");
        for (Study study : studies) text.append(section(study.workload(), SweepFindings.of(study)));
        if (studies.size() > 1) text.append(section("All workloads", SweepFindings.together(studies)));
        return text.toString();
    }

    /** Stages every file; {@code earlier} are the warnings from before the points ran. */
    public void write(OutputFolder out, List<String> earlier) {
        try (Writer csv = Files.newBufferedWriter(out.stage("sweep.csv"))) {
            result.writeCsv(csv);
        } catch (IOException fault) {
            throw DiskFaults.cannotWrite(out.path().resolve("sweep.csv"), fault);
        }
        out.write("config.toml", ConfigWriter.toml(grid.base()));
        Page page = new Page(
                out,
                "Sweep of " + grid.subjects().stream().map(Subject::name).collect(Collectors.joining(", ")),
                scope());
        page.warnings(earlier);
        page.warnings(warnings());
        if (studies.size() > 1) {
            page.findings(SweepFindings.together(studies));
            page.charts(() -> SweepCharts.acrossWorkloads(studies));
        }
        List<String> prefixes = prefixes();
        for (int i = 0; i < studies.size(); i++) {
            Study study = studies.get(i);
            String prefix = prefixes.get(i);
            if (studies.size() > 1) page.heading(study.workload());
            page.findings(SweepFindings.of(study));
            page.charts(() -> new SweepCharts(study, prefix).all());
            page.folded(
                    study.points().size() > MOST_ROWS_ON_PAGE ? "The first points; sweep.csv has all" : "Every point",
                    table(study));
        }
        page.settings(grid.base());
        page.write();
    }

    /** Starts of file names that are safe on any file system, and distinct even where letter case is not. */
    private List<String> prefixes() {
        if (studies.size() == 1) return List.of("");
        List<String> prefixes = new ArrayList<>();
        for (Study study : studies) {
            String name = study.workload().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_");
            name = name.substring(0, Math.min(name.length(), 60));
            prefixes.add(prefixes.contains(name + "-") ? name + "-" + prefixes.size() + "-" : name + "-");
        }
        return prefixes;
    }

    private String scope() {
        return Numbers.counted(result.outcomes().size(), "point") + ": "
                + grid.axes().stream().map(Axis::key).collect(Collectors.joining(" by "));
    }

    private Table table(Study study) {
        List<String> metrics = new ArrayList<>(List.of(
                Summary.CYCLES,
                Summary.FRAMES_PER_SECOND,
                "fragments_per_cycle",
                Summary.MEMORY_BYTES,
                Summary.STORAGE_BITS));
        if (grid.variesPrecision()) {
            metrics.addAll(List.of(WidestDatapath.DIFFERING_PIXELS, WidestDatapath.LARGEST_ERROR, WidestDatapath.PSNR));
        }
        List<String> header =
                new ArrayList<>(grid.axes().stream().map(Axis::key).toList());
        header.addAll(metrics);
        header.add(Summary.BOTTLENECK);
        Table table = new Table(header);
        study.points().stream().limit(MOST_ROWS_ON_PAGE).forEach(point -> {
            List<String> row = new ArrayList<>(point.point().values());
            Summary summary = point.summary();
            metrics.forEach(metric -> row.add(summary.text(metric)));
            row.add(SweepFindings.bottleneck(point));
            table.addRow(row);
        });
        return table;
    }

    private static String section(String title, List<String> findings) {
        return "\n" + title + "\n"
                + findings.stream()
                        .map(line -> "  " + line.replace("`", "") + "\n")
                        .collect(Collectors.joining());
    }
}

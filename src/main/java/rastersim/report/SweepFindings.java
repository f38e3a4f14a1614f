package rastersim.report;

import static rastersim.analysis.Numbers.brief;
import static rastersim.analysis.Numbers.grouped;
import static rastersim.analysis.Summary.FRAMES_PER_SECOND;
import static rastersim.analysis.Summary.STORAGE_BITS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import rastersim.analysis.EmptyFrames;
import rastersim.analysis.Numbers;
import rastersim.analysis.Summary;
import rastersim.explore.sweep.Axis;
import rastersim.explore.sweep.PointResult.Measured;
import rastersim.explore.sweep.Study;
import rastersim.explore.sweep.WidestDatapath;

/** What a sweep says, in sentences. */
final class SweepFindings {
    private SweepFindings() {}

    static List<String> of(Study study) {
        if (study.points().stream().allMatch(Measured::drewNothing)) {
            return List.of("Nothing, or next to nothing, was drawn, so no design is recommended.");
        }
        Measured best = study.best();
        Measured cheapest = study.cheapestNearBest();
        List<String> findings = new ArrayList<>(List.of("Best: " + describe(study, best) + "."));
        findings.add(
                cheapest.equals(best)
                        ? "It is also the cheapest within 2% of the best."
                        : "Cheapest within 2% of it: " + describe(study, cheapest) + ".");
        String finding = new Finding(best.summary()).text();
        findings.add("At the best point, " + Character.toLowerCase(finding.charAt(0)) + finding.substring(1));
        for (Axis axis : study.axes()) {
            List<Measured> curve = study.curve(axis, best.point().values());
            if (curve.size() < 2) continue;

            findings.add("Along `" + axis.key() + "`, " + bottlenecks(study, axis, curve)
                    + (axis.isNumeric() ? shape(study, axis, curve) : "") + ".");
            if (axis.isPrecision()) findings.add(errors(study, axis));
        }
        return findings;
    }

    /** The one design for all the workloads, by the geometric mean of their throughput. */
    static List<String> together(List<Study> studies) {
        Study first = studies.get(0);
        List<Design> designs = first.points().stream()
                .filter(point -> studies.stream()
                        .allMatch(study -> study.at(point.point().values()).isPresent()))
                .map(point -> new Design(point, meanShare(studies, point.point().values())))
                .sorted(Comparator.comparingDouble(design -> -design.share()))
                .toList();
        if (designs.isEmpty()) return List.of();
        Design best = designs.get(0);
        Design cheapest = designs.stream()
                .filter(design -> design.share() >= (1 - Study.NEAR) * best.share())
                .min(Comparator.comparingDouble(design -> design.point().get(STORAGE_BITS)))
                .orElseThrow();
        return List.of(
                "Best for all workloads: " + settings(first, best.point()) + ": " + Numbers.percent(best.share())
                        + " of each one's own best, as a geometric mean.",
                "Cheapest within 2% of it: " + settings(first, cheapest.point()) + ": "
                        + Numbers.percent(cheapest.share()) + ", with " + storage(cheapest.point()) + ".");
    }

    private record Design(Measured point, double share) {}

    private static double meanShare(List<Study> studies, List<String> values) {
        return Math.exp(studies.stream()
                .mapToDouble(study -> Math.log(study.at(values).orElseThrow().get(FRAMES_PER_SECOND)
                        / study.best().get(FRAMES_PER_SECOND)))
                .average()
                .orElseThrow());
    }

    static String bottleneck(Measured point) {
        Summary summary = point.summary();
        if (summary.whyEmpty().isPresent()) return EmptyFrames.NO_BOTTLENECK;
        String cause = summary.text(Summary.BOTTLENECK_CAUSE);
        return summary.text(Summary.BOTTLENECK)
                + (cause.equals("rate") ? "" : " " + cause)
                + new Finding(summary).caveat();
    }

    private static String describe(Study study, Measured point) {
        return settings(study, point) + ": " + brief(point.get(FRAMES_PER_SECOND)) + " frames per second, "
                + grouped(point.summary().count(Summary.CYCLES)) + " cycles, " + storage(point)
                + (study.axes().stream().anyMatch(Axis::isPrecision) ? ", " + error(point) : "");
    }

    private static String storage(Measured point) {
        return grouped(point.summary().count(STORAGE_BITS)) + " bits of storage";
    }

    private static String settings(Study study, Measured point) {
        return study.axes().stream()
                .map(axis -> "`" + axis.key() + "=" + study.value(point, axis) + "`")
                .collect(Collectors.joining(", "));
    }

    private static String shape(Study study, Axis axis, List<Measured> curve) {
        Measured last = curve.get(curve.size() - 1);
        if (last.equals(study.best()) && !Study.isNear(curve.get(curve.size() - 2), last)) {
            return "; throughput still rises at " + study.value(last, axis);
        }
        return Study.knee(curve)
                .map(point -> "; the knee is at " + study.value(point, axis))
                .orElse("");
    }

    private static String bottlenecks(Study study, Axis axis, List<Measured> curve) {
        List<String> names =
                curve.stream().map(point -> bottleneck(point).intern()).toList();
        List<String> stretches = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= curve.size(); end++) {
            if (end < curve.size() && names.get(end).equals(names.get(start))) continue;
            List<String> values = curve.subList(start, end).stream()
                    .map(point -> study.value(point, axis))
                    .toList();
            boolean range = axis.isNumeric() && values.size() > 1;
            String where = range ? values.get(0) + " to " + values.get(values.size() - 1) : String.join(", ", values);
            stretches.add(names.get(start) + " (" + where + ")");
            start = end;
        }
        return stretches.size() == 1
                ? "the bottleneck stays " + names.get(0)
                : "the bottleneck moves: " + String.join(", then ", stretches);
    }

    private static String errors(Study study, Axis axis) {
        List<Measured> curve = study.curve(axis, study.mostAccurate().point().values());
        return "Against the widest datapath, `" + axis.key() + "` gives " + error(study, axis, curve.get(0)) + ", and "
                + error(study, axis, curve.get(curve.size() - 1)) + ".";
    }

    private static String error(Study study, Axis axis, Measured point) {
        return error(point) + " at " + study.value(point, axis);
    }

    private static String error(Measured point) {
        long differing = point.summary().count(WidestDatapath.DIFFERING_PIXELS);
        String psnr = differing == 0 ? "" : " (PSNR " + brief(point.get(WidestDatapath.PSNR)) + " dB)";
        return Numbers.counted(differing, "differing pixel") + psnr;
    }
}

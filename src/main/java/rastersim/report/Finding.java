package rastersim.report;

import java.util.List;
import java.util.stream.Collectors;
import rastersim.analysis.Summary;
import rastersim.analysis.advice.Advice;
import rastersim.pipeline.count.Count;

/** What limits a design and what to change, in words. It reads only the summary, so a run and a sweep say the same. */
record Finding(Summary summary) {
    /** A cause with less of the critical path than this does not limit the whole run. */
    private static final double STEADY = 0.7;

    /** Settings stand between backquotes. */
    String text() {
        if (summary.whyEmpty().isPresent()) {
            return "Nothing, or next to nothing, was drawn, so there is no limit to name.";
        }
        String underruns = summary.count(Count.SCANOUT_UNDERRUNS.label()) > 0 ? " The display runs out of pixels." : "";
        return advice() + " " + limit() + underruns;
    }

    /** What has to follow the bottleneck's name, where there is no room for the whole text. */
    String caveat() {
        String others = summary.list(Summary.BOTTLENECK_PAIR).stream()
                .filter(stage -> !summary.text(Summary.BOTTLENECK).matches(stage + "(_[0-9]+)?"))
                .collect(Collectors.joining(" and "));
        if (!others.isEmpty()) return " together with " + others;
        return summary.number(Summary.BOTTLENECK_SHARE) >= STEADY ? "" : " for part of the run";
    }

    private String advice() {
        String changes = summary.list(Summary.BOTTLENECK_CHANGE).stream()
                .map(change -> "`" + change + "`")
                .collect(Collectors.joining(" with "));
        String gain = changes + " would gain an estimated " + whole(summary.number(Summary.BOTTLENECK_GAIN));
        List<String> pair = summary.list(Summary.BOTTLENECK_PAIR);
        if (pair.isEmpty()) return "Change `" + summary.text(Summary.BOTTLENECK_SETTING) + "` first: " + gain + ".";
        return "No single rate, latency, FIFO or memory setting is worth " + whole(Advice.WORTH) + ": "
                + String.join(" and ", pair) + " limit together"
                + (changes.isEmpty() ? ", and no two such settings lift them." : ", and " + gain + ".");
    }

    private String limit() {
        double share = summary.number(Summary.BOTTLENECK_SHARE);
        String why = switch (summary.text(Summary.BOTTLENECK_CAUSE)) {
            case "bandwidth" -> "its port's time";
            case "fifo" -> "its full output";
            case "room" -> "its lack of room";
            case "hazard" -> "its wait for earlier work (a hazard)";
            default -> "its " + summary.text(Summary.BOTTLENECK_CAUSE);
        };
        return "On the critical path, " + summary.text(Summary.BOTTLENECK) + " is the bottleneck"
                + (share >= STEADY ? "" : " for part of the run") + ": " + why + " takes " + whole(share)
                + " of the cycles" + (share >= STEADY ? "." : ", more than any other cause.");
    }

    private static String whole(double share) {
        return Math.round(100 * share) + "%";
    }
}

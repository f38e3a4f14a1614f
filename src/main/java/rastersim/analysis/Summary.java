package rastersim.analysis;

import static rastersim.analysis.Numbers.ratio;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rastersim.analysis.advice.Advice;
import rastersim.analysis.advice.Bottleneck;
import rastersim.config.Settings;
import rastersim.fixed.Saturation;
import rastersim.memory.Storage;
import rastersim.memory.port.ClientStats;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.Totals;
import rastersim.pipeline.part.Lanes;

/** A run's metrics by name, in the order and spelling of {@code summary.csv}. */
public record Summary(Map<String, String> metrics) {
    public static final String CYCLES = "cycles";
    public static final String FRAMES_PER_SECOND = "frames_per_second";
    public static final String MEMORY_BYTES = "memory_bytes";
    public static final String STORAGE_BITS = "storage_bits";
    public static final String BLOCK_RAMS = "block_rams";
    public static final String BOTTLENECK = "bottleneck";
    public static final String BOTTLENECK_CAUSE = "bottleneck_cause";
    public static final String BOTTLENECK_SHARE = "bottleneck_share";
    public static final String BOTTLENECK_SETTING = "bottleneck_setting";
    public static final String BOTTLENECK_CHANGE = "bottleneck_change";
    public static final String BOTTLENECK_GAIN = "bottleneck_gain";
    public static final String BOTTLENECK_PAIR = "bottleneck_pair";
    public static final String SATURATED_VALUES = "saturated_values";

    private static final String NONE = "none";
    private static final String SEPARATOR = "; ";

    private static final List<Count> LEADING_COUNTS = List.of(
            Count.PRIMITIVES_IN,
            Count.FRAGMENTS_RASTERIZED,
            Count.FRAGMENTS_SHADED,
            Count.FRAGMENTS_WRITTEN,
            Count.PIXELS_COVERED);

    public Summary {
        metrics = Collections.unmodifiableMap(new LinkedHashMap<>(metrics));
    }

    public static Summary of(RunResult run) {
        Totals totals = run.totals();
        Bottleneck bottleneck = Bottleneck.of(run);
        Optional<EmptyFrames.Reason> empty = EmptyFrames.of(run).reasonForAll();
        double cycles = (double) totals.cycles();
        double rasterized = (double) totals.get(Count.FRAGMENTS_RASTERIZED);
        long fifoBits = run.netlist().storageBits(Storage.Kind.FIFO);
        long cacheBits = run.netlist().storageBits(Storage.Kind.CACHE_DATA);

        Table table = new Table("metric", "value").add(CYCLES, totals.cycles());
        LEADING_COUNTS.forEach(count -> table.add(count.label(), totals.get(count)));
        table.add("overdraw", overdraw(totals))
                .add("fifo_bits", fifoBits)
                .add(BOTTLENECK, empty.isPresent() ? EmptyFrames.NO_BOTTLENECK : bottleneck.stage())
                .add("frame_sha256", Image.of(run.lastFrame()).sha256())
                .add(BOTTLENECK_CAUSE, empty.map(EmptyFrames.Reason::label).orElse(bottleneck.cause()))
                .add(BOTTLENECK_SHARE, empty.isPresent() ? 0.0 : bottleneck.share())
                .add("width", run.lastFrame().size().width())
                .add("height", run.lastFrame().size().height())
                .add("frames", run.frames().size())
                .add(
                        FRAMES_PER_SECOND,
                        ratio(
                                1e6
                                        * run.config().get(Settings.CLOCK_MHZ)
                                        * run.frames().size(),
                                cycles))
                .add("fragments_per_cycle", ratio(rasterized, cycles))
                .add("primitives_per_cycle", ratio((double) totals.get(Count.PRIMITIVES_IN), cycles))
                .add("depth_complexity", ratio(rasterized, (double) totals.get(Count.PIXELS_COVERED)))
                .add(
                        "quad_occupancy",
                        ratio(
                                rasterized,
                                (double) Lanes.itemSamples(run.config()) * totals.get(Count.QUADS_RASTERIZED)))
                .add(MEMORY_BYTES, totals.memoryBytes())
                .add(
                        "memory_requests",
                        run.memory().stream().mapToLong(ClientStats::requests).sum())
                .add(
                        "memory_utilisation",
                        ratio(
                                (double) totals.stages()
                                        .get(totals.stages().size() - 1)
                                        .busy(),
                                cycles))
                .add("scanout_share", ScanOut.share(run))
                .add("cache_bits", cacheBits)
                .add(STORAGE_BITS, run.netlist().storageBits())
                .add(BLOCK_RAMS, BlockRams.of(run.config()).blocksFor(run.netlist()));
        addCounts(table, run);
        addAdvice(table, empty.isPresent() ? Advice.NONE : Advice.of(run));
        return of(table.rows());
    }

    private static void addCounts(Table table, RunResult run) {
        for (Count count : Count.values()) {
            if (!LEADING_COUNTS.contains(count)) {
                table.add(count.label(), run.totals().get(count));
            }
        }
        table.add(
                        "saturations",
                        run.saturations().stream().mapToLong(Saturation::count).sum())
                .add(SATURATED_VALUES, listed(run.saturations().stream().map(Saturation::value)));
    }

    private static void addAdvice(Table table, Advice advice) {
        table.add(
                        BOTTLENECK_SETTING,
                        listed(advice.single().stream()
                                .map(change -> change.setting().key())))
                .add(
                        BOTTLENECK_CHANGE,
                        listed(advice.changes().stream()
                                .map(change -> change.setting().key() + "=" + change.to())))
                .add(BOTTLENECK_GAIN, advice.gain())
                .add(BOTTLENECK_PAIR, listed(advice.together().stream()));
    }

    private static String listed(Stream<String> names) {
        String list = names.collect(Collectors.joining(SEPARATOR));
        return list.isEmpty() ? NONE : list;
    }

    /** From rows of a name and a value. */
    public static Summary of(List<List<String>> rows) {
        Map<String, String> metrics = new LinkedHashMap<>();
        rows.forEach(row -> metrics.put(row.get(0), row.get(1)));
        return new Summary(metrics);
    }

    public static double overdraw(Totals totals) {
        return ratio((double) totals.get(Count.FRAGMENTS_SHADED), (double) totals.get(Count.PIXELS_COVERED));
    }

    /** Why the run drew nothing, if that is so. */
    public Optional<EmptyFrames.Reason> whyEmpty() {
        return Arrays.stream(EmptyFrames.Reason.values())
                .filter(reason -> reason.label().equals(text(BOTTLENECK_CAUSE)))
                .findFirst();
    }

    public String text(String metric) {
        return Objects.requireNonNull(metrics.get(metric), metric);
    }

    /** Of a metric that lists names, or is {@code none}. */
    public List<String> list(String metric) {
        return text(metric).equals(NONE) ? List.of() : List.of(text(metric).split(SEPARATOR));
    }

    public double number(String metric) {
        String text = text(metric);
        return text.equals("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(text);
    }

    public long count(String metric) {
        return Long.parseLong(text(metric));
    }

    public Table table() {
        Table table = new Table("metric", "value");
        metrics.forEach((metric, value) -> table.add(metric, value));
        return table;
    }
}

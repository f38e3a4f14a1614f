package rastersim.explore.tune;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rastersim.clock.FifoStats;
import rastersim.config.Config;
import rastersim.config.ConfigReader;
import rastersim.config.ConfigWriter;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.explore.ProgressListener;
import rastersim.explore.RunCounter;
import rastersim.explore.Subject;
import rastersim.explore.Workers;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Link;

/** Finds the FIFO depths with the least storage that keep every workload near its cycles with deep FIFOs. */
public final class Tuner {
    public static final int DEEP = 1024;

    private final List<Subject> subjects;
    private final Config base;
    private final Workers workers;
    private final RunCounter runs;

    public Tuner(List<Subject> subjects, Config base, Workers workers, ProgressListener progress) {
        this.subjects = subjects;
        this.base = base;
        this.workers = workers;
        runs = new RunCounter(progress, 0, ProgressListener.UNKNOWN);
    }

    public Tuning tune(double withinPercent) {
        Config deep = deep();
        subjects.forEach(subject -> subject.check(deep));
        List<RunResult> deepRuns = workers.map(subjects, subject -> subject.simulate(deep));
        List<Setting<Integer>> fifos = deepRuns.get(0).netlist().depthSettings();
        List<Integer> widths = fifos.stream()
                .map(fifo -> copies(deepRuns.get(0), fifo)
                        .mapToInt(FifoStats::widthBits)
                        .sum())
                .toList();
        List<Integer> highest = fifos.stream()
                .map(fifo -> deepRuns.stream()
                        .flatMap(run -> copies(run, fifo))
                        .mapToInt(FifoStats::maxOccupancy)
                        .max()
                        .orElseThrow())
                .toList();
        List<Long> deepCycles =
                deepRuns.stream().map(run -> run.totals().cycles()).toList();
        Trials trials = new Trials(
                widths,
                deepCycles,
                withinPercent / 100,
                batch -> cycles(
                        batch.stream().map(depths -> config(fifos, depths)).toList()));

        Search search = new Search(trials, Math.max(1, workers.count() / subjects.size()));
        Trial reference = trials.measure(Depths.uniform(fifos.size(), DEEP));
        Trial uniform = search.bestUniform();
        Trial byOccupancy = search.byOccupancy(highest);
        Trial tuned = search.tuned(byOccupancy);

        Config config = config(fifos, tuned.depths());
        verify(config, tuned);
        List<Tuning.Fifo> described = IntStream.range(0, fifos.size())
                .mapToObj(i -> new Tuning.Fifo(fifos.get(i).name(), widths.get(i), highest.get(i)))
                .toList();
        List<String> names = subjects.stream().map(Subject::name).toList();
        return new Tuning(
                names,
                withinPercent,
                described,
                new Tuning.Methods(reference, uniform, byOccupancy, tuned),
                trials.all(),
                config);
    }

    /** A last full run, from the very text that the user will get. */
    private void verify(Config config, Trial tuned) {
        Config reread = ConfigReader.parse(ConfigWriter.toml(config), "tuned.toml", Config.DEFAULT);
        List<Long> cycles = cycles(List.of(reread)).get(0);
        if (!cycles.equals(tuned.cycles())) {
            throw new IllegalStateException("tuned.toml takes " + cycles + " cycles, not " + tuned.cycles());
        }
    }

    /** For each config, each workload's cycles. */
    private List<List<Long>> cycles(List<Config> configs) {
        int count = subjects.size();
        List<Long> all =
                workers.map(IntStream.range(0, configs.size() * count).boxed().toList(), at -> {
                    long cycles = subjects.get(at % count)
                            .simulate(configs.get(at / count))
                            .totals()
                            .cycles();
                    runs.add();
                    return cycles;
                });
        return IntStream.range(0, configs.size())
                .mapToObj(i -> all.subList(i * count, (i + 1) * count))
                .toList();
    }

    private Config deep() {
        Config config = base;
        for (Setting<?> setting : Settings.all()) {
            if (Settings.isOwnFifoDepth(setting)) config = config.withText(setting, Integer.toString(DEEP));
        }
        return config;
    }

    private Config config(List<Setting<Integer>> fifos, Depths depths) {
        Config config = base;
        for (int i = 0; i < fifos.size(); i++) config = config.with(fifos.get(i), depths.get(i));
        return config;
    }

    /** The FIFOs whose depth one setting sets. */
    private static Stream<FifoStats> copies(RunResult run, Setting<Integer> depth) {
        List<Link> links = run.netlist().links();
        return IntStream.range(0, links.size())
                .filter(i -> links.get(i).depthSetting().equals(depth))
                .mapToObj(run.fifos()::get);
    }
}

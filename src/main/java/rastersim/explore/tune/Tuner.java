package rastersim.explore.tune;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rastersim.analysis.Numbers;
import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.explore.ProgressListener;
import rastersim.explore.Subject;
import rastersim.explore.Workers;
import rastersim.explore.tune.search.Candidate;
import rastersim.explore.tune.search.Knob;
import rastersim.explore.tune.search.Search;
import rastersim.explore.tune.search.Space;
import rastersim.explore.tune.search.Trial;
import rastersim.explore.tune.search.Trials;
import rastersim.input.BadInputException;
import rastersim.pipeline.netlist.Link;
import rastersim.pipeline.netlist.Netlist;

/** Searches the designs that differ from a given one in their storage, for a {@link Goal}. */
public final class Tuner {
    /** The FIFO depth that {@link Goal.Within} measures against. */
    public static final int DEEP = 1024;

    /** Caches this many times as large as the given ones stand for ones without a limit. */
    private static final int AMPLE = 64;

    private static final double LAST_PERCENT = 0.01;

    private final TuningJob job;
    private final Knobs knobs;
    private final Bench bench;
    private final Space space;
    private final Trials trials;
    private final Search search;

    /**
     * What to tune.
     *
     * @param held settings that keep their values
     * @param folder where runs are saved
     */
    public record TuningJob(List<Subject> subjects, Config base, Set<Setting<?>> held, Goal goal, Path folder) {}

    public Tuner(TuningJob job, Workers workers, ProgressListener progress) {
        this.job = job;
        List<Subject> subjects = job.subjects();
        subjects.forEach(subject -> subject.check(job.base()));
        knobs = new Knobs(
                job.base(), subjects.get(0).netlist(job.base()), job.held(), job.goal() instanceof Goal.Within);
        bench = new Bench(subjects, knobs, job.folder(), workers, progress);
        Judge judge = judge();
        space = judge.space();
        trials = judge.trials();
        search = new Search(space, trials, Math.max(1, workers.count() / subjects.size()));
    }

    private Judge judge() {
        if (job.goal() instanceof Goal.Fastest goal) {
            return new Judge(
                    bench,
                    knobs,
                    goal.budget()::size,
                    runs -> runs.stream()
                            .mapToDouble(run -> (double) run.cycles())
                            .toArray(),
                    true);
        }
        if (job.goal() instanceof Goal.FrameRate goal) {
            return new Judge(
                    bench,
                    knobs,
                    goal.budget()::size,
                    runs -> runs.stream()
                            .mapToDouble(run -> (double) run.worstFrame())
                            .toArray(),
                    false);
        }
        List<Measurement> deep = bench.measurements(deep());
        return new Judge(
                bench,
                knobs,
                storage -> (double) storage.fifoBits(),
                runs -> IntStream.range(0, runs.size())
                        .mapToDouble(
                                i -> (double) runs.get(i).cycles() / deep.get(i).cycles())
                        .toArray(),
                false);
    }

    private Candidate deep() {
        return new Candidate(Collections.nCopies(knobs.all().size(), DEEP));
    }

    /**
     * Runs the search.
     *
     * @throws BadInputException when no design meets the goal; it says what the nearest one needs
     */
    public Tuning tune() {
        if (job.goal() instanceof Goal.Fastest goal) return fastest(goal.budget());
        return job.goal() instanceof Goal.FrameRate goal ? atFrameRate(goal) : within((Goal.Within) job.goal());
    }

    /** How many runs were found saved. */
    public long reused() {
        return bench.reused();
    }

    private Tuning within(Goal.Within goal) {
        double limit = 1 + goal.percent() / 100;
        Trial deep = trials.measure(deep());
        if (deep.starved().isPresent()) throw starved("even with every FIFO at " + DEEP);
        UsualMethods usual = new UsualMethods(space, trials, deep, limit);
        Map<String, TunedDesign> others = new LinkedHashMap<>();
        others.put("uniform", describe(usual.uniform()));
        others.put("occupancy", describe(usual.byOccupancy()));
        others.put("deep", describe(deep));
        search.smallest(deep(), limit);
        Trial nearby = search.roughlySmallest(limit + LAST_PERCENT);
        return result(trials.smallest(limit).orElseThrow(), nearby, others, fifos(deep));
    }

    private Tuning fastest(Budget budget) {
        requireRoom(budget);
        Map<String, TunedDesign> others = Map.of("given", describe(trials.measure(knobs.given())));
        Trial fastest = search.fastest(knobs.given(), 1).orElseThrow(() -> starvedIn(budget));
        Trial nearby = search.roughlySmallest(fastest.time() * (1 + LAST_PERCENT));
        return result(trials.fastest(1).orElseThrow(), nearby, others, List.of());
    }

    private Tuning atFrameRate(Goal.FrameRate goal) {
        requireRoom(goal.budget());
        double limit = 1e6 * job.base().get(Settings.CLOCK_MHZ) / goal.perSecond();
        Candidate given = knobs.given();
        Map<String, TunedDesign> others = Map.of("given", describe(trials.measure(given)));
        trials.measure(search.least(given));
        if (trials.smallest(limit).isEmpty()) {
            Candidate ample = space.set(space.set(given, Knob.Kind.FIFO, knob -> 4 * DEEP), Knob.Kind.CACHE, knob ->
                    (int) Math.min(Integer.MAX_VALUE, (long) AMPLE * given.get(knob)));
            trials.measure(search.outlines(ample));
        }
        if (search.smallest(given, limit).isEmpty()) throw tooSlow(goal);
        Trial nearby = search.roughlySmallest(limit * (1 + LAST_PERCENT));
        Trial smallest = trials.smallest(limit).orElseThrow();
        StorageTotals needed = bench.storage(smallest.design());
        if (!goal.budget().allows(needed)) {
            throw new BadInputException("no design in " + goal.budget().describe() + " was found that makes "
                    + Numbers.plain(goal.perSecond()) + " frames per second; the least that does needs "
                    + needed.describe());
        }
        return result(smallest, nearby, others, List.of());
    }

    private void requireRoom(Budget budget) {
        Candidate least = search.least(knobs.given());
        if (budget.allows(bench.storage(least))) return;
        String largest = job.subjects().get(0).netlist(knobs.config(least)).storage().stream()
                .sorted(Comparator.comparingLong(memory -> -memory.bits()))
                .limit(3)
                .map(memory ->
                        memory.part() + " " + memory.kind().label() + " (" + Numbers.grouped(memory.bits()) + ")")
                .collect(Collectors.joining(", "));
        throw new BadInputException("nothing fits in " + budget.describe() + ": the least design needs "
                + bench.storage(least).describe() + ". Its largest memories are " + largest
                + "; other settings size those, so start from a smaller design, as with -c fpga");
    }

    private BadInputException starvedIn(Budget budget) {
        return trials.smallest(Double.POSITIVE_INFINITY)
                .map(least -> new BadInputException("nothing fits in " + budget.describe()
                        + " and keeps the display fed: the least design found that does needs "
                        + bench.storage(least.design()).describe()))
                .orElseGet(() -> starved("in every design that was tried"));
    }

    private BadInputException tooSlow(Goal.FrameRate goal) {
        return trials.fastest(Double.POSITIVE_INFINITY)
                .map(this::describe)
                .map(best -> new BadInputException("no storage gives " + Numbers.plain(goal.perSecond())
                        + " frames per second: the fastest design found makes "
                        + Numbers.brief(best.framesPerSecond()) + " in its worst frame, with "
                        + best.storage().describe()
                        + ". It takes a faster clock or faster stages; 'rastersim run --what-if' ranks them"))
                .orElseGet(() -> starved("in every design that was tried"));
    }

    private static BadInputException starved(String when) {
        return new BadInputException(
                "the display runs out of pixels " + when + "; it needs a faster memory or longer bursts");
    }

    private Tuning result(Trial tuned, Trial nearby, Map<String, TunedDesign> others, List<Tuning.Fifo> fifos) {
        bench.verify(tuned.design());
        List<String> names = job.subjects().stream().map(Subject::name).toList();
        List<Measurement> runs = bench.measurements(tuned.design());
        List<String> warnings = IntStream.range(0, names.size())
                .boxed()
                .flatMap(i -> runs.get(i).whyEmpty().stream()
                        .map(cause -> names.get(i)
                                + " draws nothing, or next to nothing, so it says nothing about a design; " + cause))
                .toList();
        List<TunedDesign> tried = trials.all().stream().map(this::describe).toList();
        return new Tuning(
                names,
                job.goal(),
                knobs.settings(),
                describe(tuned),
                job.subjects().get(0).netlist(knobs.config(tuned.design())),
                describe(nearby),
                others,
                tried,
                fifos,
                warnings);
    }

    private TunedDesign describe(Trial trial) {
        List<Measurement> runs = bench.measurements(trial.design());
        return new TunedDesign(
                knobs.config(trial.design()),
                bench.storage(trial.design()),
                trial.size(),
                trial.time(),
                runs.stream().mapToLong(Measurement::cycles).sum(),
                runs.stream().mapToLong(Measurement::worstFrame).max().orElseThrow(),
                trial.starved().isPresent());
    }

    private List<Tuning.Fifo> fifos(Trial deep) {
        Netlist design = job.subjects().get(0).netlist(job.base());
        return design.depthSettings().stream()
                .filter(knobs.settings()::contains)
                .map(depth -> new Tuning.Fifo(
                        depth,
                        design.links().stream()
                                .filter(link -> link.depthSetting().equals(depth))
                                .mapToInt(Link::widthBits)
                                .sum(),
                        deep.used().get(knobs.settings().indexOf(depth)) - 1))
                .toList();
    }
}

package rastersim.analysis.advice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import rastersim.clock.path.Cause;
import rastersim.clock.path.CriticalPath.Charge;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Copies;

/** Every cycle of a run, charged to one cause. */
public final class Breakdown {
    private final Owners owners;
    private final int steps;
    private final long stepCycles;
    private final Map<List<Object>, Share> shares = new LinkedHashMap<>();

    private Breakdown(
            RunResult run,
            int steps,
            long stepCycles,
            Function<Charge, long[]> cycles,
            Function<Charge, long[]> relief) {
        this.stepCycles = stepCycles;
        this.steps = steps;
        owners = new Owners(run.netlist());
        List<Charge> charges = run.criticalPath().charges();
        for (Charge charge : charges) {
            long[] sum = shareOf(charge.cause()).cycles();
            Arrays.setAll(sum, step -> sum[step] + cycles.apply(charge)[step]);
        }
        // A hazard leaves the whole pipeline empty, so it has the first claim.
        charges.stream()
                .sorted(Comparator.comparing(charge -> charge.cause().kind() != Cause.Kind.HAZARD))
                .forEach(charge -> chargeExposedLatency(shareOf(charge.cause()), relief.apply(charge)));
    }

    /** By the intervals of the run's timeline. */
    public static Breakdown of(RunResult run) {
        Breakdown breakdown = new Breakdown(
                run, run.timeline().busy().size(), run.timeline().interval(), Charge::cycles, Charge::relief);
        Loads loads = new Loads(run);
        breakdown.splitPortTime(loads);
        Copies.ofBlocks(run.netlist()).forEach(copies -> breakdown.chargeIdleBackEnds(copies, loads));
        return breakdown;
    }

    /** Frame by frame, which is too coarse to tell requests from bandwidth, or idle back ends from a rate. */
    static Breakdown byFrame(RunResult run) {
        return new Breakdown(run, run.frames().size(), Long.MAX_VALUE, Charge::cyclesByFrame, Charge::reliefByFrame);
    }

    /** The largest first. */
    public List<Share> shares() {
        return shares.values().stream()
                .filter(share -> share.total() > 0)
                .sorted(Comparator.comparingLong(share -> -share.total()))
                .toList();
    }

    private Share shareOf(Cause cause) {
        String stage = owners.stageOf(cause).kind();
        return switch (cause.kind()) {
            case WORK -> share(Holdup.RATE, stage, stage);
            case PORT -> share(Holdup.BANDWIDTH, stage, stage);
            case LATENCY, PAUSE -> share(Holdup.LATENCY, stage, stage);
            case HAZARD -> share(Holdup.HAZARD, stage, stage);
            case FIFO -> share(Holdup.FULL_FIFO, owners.linkOf(cause).kind(), stage);
            case ROOM -> share(Holdup.NO_ROOM, cause.setting(), stage);
            case MISS -> share(Holdup.MISSES, cause.owner().replaceFirst("_[0-9]+$", ""), stage);
        };
    }

    private Share share(Holdup holdup, String part, String stage) {
        return shares.computeIfAbsent(
                List.of(holdup, part, stage), key -> new Share(holdup, part, stage, new long[steps]));
    }

    /**
     * A pipeline hides its stages' latencies, unless a stage waits for room or in a hazard. So these take the blame.
     */
    private void chargeExposedLatency(Share wait, long[] waited) {
        // A wait is noted where it ends, on average in the middle of a step, and reaches back from there.
        long reach = 0;
        for (int step = steps - 1; step >= 0; step--) {
            long left = reach + waited[step];
            reach = Math.max(0, left - (waited[step] > 0 ? stepCycles / 2 : stepCycles));
            for (Share share : shares.values()) {
                if (left > 0 && share.holdup() == Holdup.LATENCY) left -= move(share, wait, step, left);
            }
        }
    }

    /** The port's time is split as all its time in the interval was. */
    private void splitPortTime(Loads loads) {
        Block memory = owners.memory();
        Share port = share(Holdup.BANDWIDTH, memory.kind(), memory.kind());
        Share requests = share(Holdup.REQUESTS, memory.kind(), memory.kind());
        double[] moving = Series.shares(loads.tallied(memory, use -> !use.lessIsFaster()), loads.work(memory), 1);
        for (int step = 0; step < steps; step++) {
            move(port, requests, step, Math.round(port.cycles()[step] * (1 - moving[step])));
        }
    }

    /** Where the path spends longer in a stage than its copies work on average, some of those are idle. */
    private void chargeIdleBackEnds(Copies copies, Loads loads) {
        if (copies.count() == 1) return;
        List<double[]> work = copies.places().stream()
                .map(place -> loads.work(owners.design().blocks().get(place)))
                .toList();
        Share rate = share(Holdup.RATE, copies.kind(), copies.kind());
        Share idle = share(Holdup.IDLE_BACK_END, copies.kind(), copies.kind());
        for (int step = 0; step < steps; step++) {
            int at = step;
            double mean =
                    work.stream().mapToDouble(cycles -> cycles[at]).average().orElseThrow();
            move(rate, idle, step, Math.max(0, rate.cycles()[step] - Math.round(mean)));
        }
    }

    private static long move(Share from, Share to, int step, long most) {
        long moved = Math.min(most, from.cycles()[step]);
        from.cycles()[step] -= moved;
        to.cycles()[step] += moved;
        return moved;
    }
}

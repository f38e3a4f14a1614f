package rastersim.pipeline.replay;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Schedule;
import rastersim.command.Recording;
import rastersim.command.Size;
import rastersim.config.Config;
import rastersim.datapath.Framebuffer;
import rastersim.pipeline.RunListener;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.Simulation;
import rastersim.pipeline.part.Arithmetic;

/**
 * Runs one workload on design after design, from any number of threads. The first run records what the datapath
 * answers, and later ones tick the same stages with those answers. Each result is that of a full run.
 */
public final class Replayer {
    private final Recording workload;
    private final TapeLibrary library;
    private final AtomicLong replays = new AtomicLong();

    /** The library may hold the tapes of other workloads too. */
    private record Key(Replayer owner, List<Object> settings) {}

    public Replayer(Recording workload, TapeLibrary library) {
        this.workload = workload;
        this.library = library;
    }

    /** Results may share the arrays of their last frame. */
    public RunResult run(Config config) {
        Simulation.check(config, workload.size());
        Size size = workload.size();
        Key workKey = new Key(this, TapeKeys.ofWork(config, size));
        Tape work = library.borrow(workKey);
        while (work != null && !work.isRecording() && !work.findings.serve(config, size)) {
            workKey = new Key(this, List.of(workKey, work.findings.furtherKey(config, size)));
            work = library.borrow(workKey);
        }
        return work == null
                ? simulation(config, new Arithmetic()).run(RunListener.NONE)
                : runWith(config, workKey, work);
    }

    private RunResult runWith(Config config, Key workKey, Tape work) {
        Key orderKey = new Key(this, TapeKeys.ofOrder(config, workload.size()));
        Tape order = TapeKeys.hasFixedOrder(config) ? library.borrow(orderKey) : null;
        // Shading needs the depths and coverage that only a real walk gives.
        if (work.isRecording() && order != null && !order.isRecording()) order = null;
        RunResult result;
        try {
            Framebuffer spare = library.takeSpare(Framebuffer.samplesOf(workload.size(), config));
            Simulation simulation = simulation(config, new TapedArithmetic(work, order, spare));
            result = simulation.run(RunListener.NONE);
            if (work.isRecording()) work.keep(result);
            else library.keepSpare(simulation.framebuffer());
        } catch (TapeFullException full) {
            // The tape of the order is given up first: without it there may be room for the other.
            discard(workKey, work, order != null);
            discard(orderKey, order, false);
            return run(config);
        } catch (RuntimeException | Error fault) {
            discard(workKey, work, true);
            discard(orderKey, order, true);
            throw fault;
        }
        giveBack(orderKey, order);
        giveBack(workKey, work);
        if (!work.isRecording()) replays.incrementAndGet();
        return result.withResultsOf(work.findings.run());
    }

    /** How many runs have played a tape. */
    public long replays() {
        return replays.get();
    }

    private Simulation simulation(Config config, Arithmetic arithmetic) {
        return new Simulation(config, workload.replay(), Schedule.FAST, arithmetic);
    }

    private void giveBack(Key key, @Nullable Tape tape) {
        if (tape == null) return;
        if (tape.isRecording()) library.shelve(key, tape);
        else tape.checkPlayedOut();
    }

    private void discard(Key key, @Nullable Tape tape, boolean mayRetry) {
        if (tape != null && tape.isRecording()) library.discard(key, tape, mayRetry);
    }
}

package rastersim.export.trace.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.clock.Queued;
import rastersim.clock.Signal;
import rastersim.clock.Stage;
import rastersim.command.Clear;
import rastersim.datapath.Frame;
import rastersim.datapath.Quad;
import rastersim.datapath.Work;
import rastersim.datapath.raster.Rasterizer;
import rastersim.pipeline.RunListener;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.Simulation;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.PipelineProbe;
import rastersim.pipeline.count.Totals;

/** Has any number of recorders watch one run. */
public final class Recorders {
    private final List<Function<Simulation, List<Recorder>>> sources = new ArrayList<>();

    /** Adds recorders that are made when the run starts. */
    public void add(Function<Simulation, List<Recorder>> source) {
        sources.add(source);
    }

    /** Runs a simulation to its end. With no recorder, nothing is attached to it. */
    public RunResult watch(Simulation simulation, RunListener listener) {
        if (sources.isEmpty()) return simulation.run(listener);
        Watch watch = new Watch(simulation, listener);
        if (Stream.of(watch.recorders).allMatch(Recorder::needsOnlyCounts)) simulation.attachToCounts(watch);
        else simulation.attach(watch);
        RunResult result = simulation.run(watch);
        for (Recorder recorder : watch.recorders) recorder.finish(watch.cycles);
        return result;
    }

    private final class Watch implements PipelineProbe, RunListener {
        private final Simulation simulation;
        private final RunListener listener;
        private final Recorder[] recorders;
        private long cycles;

        Watch(Simulation simulation, RunListener listener) {
            this.simulation = simulation;
            this.listener = listener;
            recorders = sources.stream()
                    .flatMap(source -> source.apply(simulation).stream())
                    .toArray(Recorder[]::new);
        }

        @Override
        public void clearIssued(long cycle, Clear clear, long nextPrimitive) {
            for (Recorder recorder : recorders) recorder.clearIssued(cycle, clear, nextPrimitive);
        }

        @Override
        public void transferred(long cycle, long address, int bytes, boolean write) {
            for (Recorder recorder : recorders) recorder.transferred(cycle, address, bytes, write);
        }

        @Override
        public void requestBegan(long cycle, String fifo) {
            for (Recorder recorder : recorders) recorder.requestBegan(cycle, fifo);
        }

        @Override
        public void requestEnds(long cycle, String fifo) {
            for (Recorder recorder : recorders) recorder.requestEnds(cycle, fifo);
        }

        @Override
        public void waits(long cycle, Signal signal) {
            for (Recorder recorder : recorders) recorder.waits(cycle, signal);
        }

        @Override
        public void raised(long cycle, Signal signal) {
            for (Recorder recorder : recorders) recorder.raised(cycle, signal);
        }

        @Override
        public void walking(long cycle, Rasterizer rasterizer) {
            for (Recorder recorder : recorders) recorder.walking(cycle, rasterizer);
        }

        @Override
        public void colorCleared(long cycle) {
            for (Recorder recorder : recorders) recorder.colorCleared(cycle);
        }

        @Override
        public void depthCleared(long cycle) {
            for (Recorder recorder : recorders) recorder.depthCleared(cycle);
        }

        @Override
        public void stageChanged(long cycle, Stage stage, Activity activity) {
            for (Recorder recorder : recorders) recorder.stageChanged(cycle, stage, activity);
        }

        @Override
        public <T extends Queued> void pushed(long cycle, Fifo<T> fifo, T item) {
            for (Recorder recorder : recorders) recorder.pushed(cycle, fifo, item);
        }

        @Override
        public <T extends Queued> void popped(long cycle, Fifo<T> fifo, T item) {
            for (Recorder recorder : recorders) recorder.popped(cycle, fifo, item);
        }

        @Override
        public void counted(long cycle, Count count, long amount, @Nullable Work work) {
            for (Recorder recorder : recorders) recorder.counted(cycle, count, amount, work);
        }

        @Override
        public void countedFragments(long cycle, Count count, Quad quad, int samples) {
            for (Recorder recorder : recorders) recorder.countedFragments(cycle, count, quad, samples);
        }

        @Override
        public void progressed(long now) {
            settle();
            listener.progressed(now);
        }

        @Override
        public void frameEnded(Frame frame, Totals totals) {
            settle();
            long start = cycles;
            cycles += totals.cycles();
            for (Recorder recorder : recorders) recorder.frameEnded(frame, start, cycles);
            listener.frameEnded(frame, totals);
        }

        private void settle() {
            long oldest = simulation.oldestPrimitive();
            for (Recorder recorder : recorders) recorder.settle(oldest);
        }
    }
}

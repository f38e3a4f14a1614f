package rastersim.api;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.clock.Queued;
import rastersim.clock.Stage;
import rastersim.datapath.Frame;
import rastersim.datapath.Work;
import rastersim.export.trace.watch.Recorder;
import rastersim.pipeline.count.Count;

/** Gives the pipeline's events to a caller's probe, by name. */
record ProbeAdapter(Probe probe) implements Recorder {
    private static final List<String> STATES =
            Stream.of(Activity.values()).map(Activity::label).toList();
    private static final List<String> METRICS =
            Stream.of(Count.values()).map(Count::label).toList();

    @Override
    public void stageChanged(long cycle, Stage stage, Activity activity) {
        probe.stateChanged(cycle, stage.name(), STATES.get(activity.ordinal()));
    }

    @Override
    public <T extends Queued> void pushed(long cycle, Fifo<T> fifo, T content) {
        Item item = new Item(fifo.format(), content);
        probe.pushed(cycle, fifo.name(), item);
        item.expire();
    }

    @Override
    public <T extends Queued> void popped(long cycle, Fifo<T> fifo, T content) {
        Item item = new Item(fifo.format(), content);
        probe.popped(cycle, fifo.name(), item);
        item.expire();
    }

    @Override
    public void counted(long cycle, Count count, long amount, @Nullable Work work) {
        probe.counted(cycle, METRICS.get(count.ordinal()), amount);
    }

    @Override
    public void frameEnded(Frame frame, long start, long end) {
        probe.frameEnded(frame.number(), Result.imageOf(frame));
    }
}

package rastersim.pipeline.display;

import rastersim.clock.Activity;
import rastersim.clock.Clock;
import rastersim.clock.FifoReader;
import rastersim.clock.Stage;
import rastersim.clock.Timer;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.Counters;
import rastersim.pipeline.part.Part;

/** Takes each burst when the beam gets to it. It cannot wait: one that has not come is an underrun, and is dropped. */
public final class DisplayStage extends Stage {
    private final Clock clock;
    private final BeamTiming beam;
    private final FifoReader<PixelBurst> input;
    private final ScanOutStage source;
    private final Counters counters;
    private final Timer untilDue;

    /** The burst that the beam needs next. */
    private long next = -1;

    private long shown;

    public DisplayStage(Part part, FifoReader<PixelBurst> input, ScanOutStage source) {
        super(part.name());
        this.input = input;
        this.source = source;
        clock = part.chip().clock();
        beam = new BeamTiming(part.chip().config());
        counters = part.chip().counters();
        untilDue = new Timer(clock);
    }

    @Override
    protected Activity tick() {
        boolean due = !untilDue.isRunning();
        long taken = takeUpTo(due ? next : next - 1);
        boolean underrun = due && next >= 0 && taken != next;
        if (underrun) counters.add(Count.SCANOUT_UNDERRUNS, 1, null);
        if (due && taken >= 0 && !underrun) shown++;
        if (due) untilDue.start(Math.max(1, beam.dueCycle(++next) - clock.now()));
        if (!underrun && taken < 0) return Activity.STARVED;
        clock.wakeIn(1);
        return underrun ? Activity.MEMORY : Activity.BUSY;
    }

    /** Takes the oldest burst if it has come and its number is no higher than that. Returns its number, or -1. */
    private long takeUpTo(long last) {
        if (!input.awaitItem() || input.peek().number > last || !source.port.hasEnded(input.peek().requests)) return -1;
        PixelBurst burst = input.pop();
        source.bursts.give(burst);
        return burst.number;
    }

    @Override
    protected long itemsIn() {
        return input.meter().pops();
    }

    @Override
    protected long itemsOut() {
        return shown;
    }
}

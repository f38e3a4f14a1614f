package rastersim.clock;

import java.util.ArrayList;
import java.util.List;

/** Samples busy cycles at a fixed interval, and doubles the interval whenever it has too many samples. */
final class TimelineRecorder {
    private static final int MAX_SAMPLES = 256;

    private final List<Stage> stages;
    private final List<long[]> totals = new ArrayList<>();
    private long interval = 1;
    private long nextSample = 1;

    TimelineRecorder(List<Stage> stages) {
        this.stages = stages;
    }

    /** To be called before any stage ticks in this cycle. */
    void advanceTo(long cycle) {
        while (cycle >= nextSample) sample();
    }

    private void sample() {
        totals.add(busyBefore(nextSample));
        if (totals.size() == MAX_SAMPLES) {
            for (int i = 0; i < MAX_SAMPLES / 2; i++) totals.remove(i);
            interval *= 2;
        }
        nextSample += interval;
    }

    Timeline timeline(long end) {
        advanceTo(end);
        List<long[]> readings = new ArrayList<>(totals);
        if (end % interval != 0) readings.add(busyBefore(end));
        List<long[]> busy = new ArrayList<>();
        long[] previous = new long[stages.size()];
        for (long[] reading : readings) {
            long[] added = reading.clone();
            for (int i = 0; i < added.length; i++) added[i] -= previous[i];
            busy.add(added);
            previous = reading;
        }
        return new Timeline(interval, busy);
    }

    private long[] busyBefore(long cycle) {
        long[] busy = new long[stages.size()];
        for (int i = 0; i < busy.length; i++) busy[i] = stages.get(i).cycles(Activity.BUSY, cycle);
        return busy;
    }
}

package rastersim.clock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import rastersim.clock.path.CriticalPath;
import rastersim.clock.path.PathReadout;

/** Samples busy cycles and tallies at a fixed interval, and doubles the interval whenever it has too many samples. */
final class TimelineRecorder {
    private static final int MAX_SAMPLES = 256;

    private final List<Stage> stages;
    private final PathReadout paths;

    /** Each has the stages' busy cycles so far, and then the tallies. Those from {@code samples} on are spare. */
    private final List<long[]> totals = new ArrayList<>();

    private int samples;
    private long interval = 1;
    private long nextSample = 1;

    TimelineRecorder(List<Stage> stages, PathReadout paths) {
        this.stages = stages;
        this.paths = paths;
    }

    /** To be called before any stage ticks in this cycle. */
    void advanceTo(long cycle) {
        if (cycle >= nextSample) sampleUpTo(cycle);
    }

    private void sampleUpTo(long cycle) {
        while (cycle >= nextSample) sample();
    }

    long interval() {
        return interval;
    }

    private void sample() {
        if (samples == totals.size()) totals.add(blank());
        readBefore(nextSample, totals.get(samples++));
        if (samples == MAX_SAMPLES) {
            samples /= 2;
            for (int i = 0; i < samples; i++) Collections.swap(totals, i, 2 * i + 1);
            interval *= 2;
        }
        nextSample += interval;
    }

    Timeline timeline(long end) {
        List<long[]> busy = new ArrayList<>();
        long[] previous = blank();
        for (long[] reading : readings(end)) {
            long[] added = new long[stages.size()];
            for (int i = 0; i < added.length; i++) added[i] = reading[i] - previous[i];
            busy.add(added);
            previous = reading;
        }
        return new Timeline(interval, busy);
    }

    CriticalPath criticalPath(long end) {
        List<long[]> readings = readings(end);
        return paths.criticalPath(interval, readings, stages.size());
    }

    /** At the end of each interval. */
    private List<long[]> readings(long end) {
        advanceTo(end);
        List<long[]> readings = new ArrayList<>(totals.subList(0, samples));
        if (end % interval != 0) readings.add(readBefore(end, blank()));
        return readings;
    }

    private long[] blank() {
        return new long[stages.size() + paths.tallyValues()];
    }

    private long[] readBefore(long cycle, long[] values) {
        for (int i = 0; i < stages.size(); i++) values[i] = stages.get(i).cycles(Activity.BUSY, cycle);
        paths.readTallies(values, stages.size());
        return values;
    }
}

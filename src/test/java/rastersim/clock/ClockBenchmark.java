package rastersim.clock;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import rastersim.testing.JmhDefaults;
import rastersim.testing.PlainStage;

/** What a cycle costs the host with no datapath: nine stages, each of which hands on an item in every cycle. */
public class ClockBenchmark extends JmhDefaults {
    private static final int STAGES = 9;
    private static final int CYCLES = 1000;

    private final long[] item = new long[1];
    private final Clock clock = new Clock(Schedule.FAST);

    @Setup
    public void connect() {
        Fifo<long[]> last = new Fifo<>(clock, "first", 16, ClockTest.NUMBERS);
        add(feed(last.writer()));
        for (int stage = 1; stage < STAGES - 1; stage++) {
            Fifo<long[]> next = new Fifo<>(clock, "stage " + stage, 16, ClockTest.NUMBERS);
            add(relay(last.reader(), next.writer()));
            last = next;
        }
        add(drain(last.reader()));
    }

    private void add(Supplier<Activity> tick) {
        clock.add(new PlainStage("plain", tick));
    }

    private Supplier<Activity> feed(FifoWriter<long[]> out) {
        return () -> {
            if (!out.awaitRoom()) return Activity.BLOCKED;
            out.push(item);
            return busy();
        };
    }

    private Supplier<Activity> relay(FifoReader<long[]> in, FifoWriter<long[]> out) {
        return () -> {
            if (!in.awaitItem()) return Activity.STARVED;
            if (!out.awaitRoom()) return Activity.BLOCKED;
            out.push(in.pop());
            return busy();
        };
    }

    private Supplier<Activity> drain(FifoReader<long[]> in) {
        return () -> {
            if (!in.awaitItem()) return Activity.STARVED;
            in.pop();
            return busy();
        };
    }

    private Activity busy() {
        clock.wakeIn(1);
        return Activity.BUSY;
    }

    @Benchmark
    @OperationsPerInvocation(CYCLES)
    public long cycle() {
        clock.run(CYCLES);
        return clock.now();
    }
}

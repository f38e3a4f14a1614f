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

    private final Pool<Parcel<Long>> items = new Pool<>(home -> new Parcel<>(0L));
    private final Clock clock = new Clock(Schedule.FAST);

    @Setup
    public void connect() {
        Fifo<Parcel<Long>> last = new Fifo<>(clock, "first", 16, ClockTest.NUMBERS);
        add(feed(last.writer()));
        for (int stage = 1; stage < STAGES - 1; stage++) {
            Fifo<Parcel<Long>> next = new Fifo<>(clock, "stage " + stage, 16, ClockTest.NUMBERS);
            add(relay(last.reader(), next.writer()));
            last = next;
        }
        add(drain(last.reader()));
    }

    private void add(Supplier<Activity> tick) {
        clock.add(new PlainStage("plain", tick));
    }

    private Supplier<Activity> feed(FifoWriter<Parcel<Long>> out) {
        return () -> {
            if (!out.awaitRoom()) return Activity.BLOCKED;
            out.push(items.take());
            return busy();
        };
    }

    private Supplier<Activity> relay(FifoReader<Parcel<Long>> in, FifoWriter<Parcel<Long>> out) {
        return () -> {
            if (!in.awaitItem()) return Activity.STARVED;
            if (!out.awaitRoom()) return Activity.BLOCKED;
            out.push(in.pop());
            return busy();
        };
    }

    private Supplier<Activity> drain(FifoReader<Parcel<Long>> in) {
        return () -> {
            if (!in.awaitItem()) return Activity.STARVED;
            items.give(in.pop());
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

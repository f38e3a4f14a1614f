package rastersim.clock.cost;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/** Times runners that take turns of some milliseconds, so that the machine's drift is the same for all. */
final class Relay {
    private final List<Function<Runnable, long[]>> runners;

    /** It is fair, so it goes round. */
    private final Semaphore baton = new Semaphore(1, true);

    Relay(List<Function<Runnable, long[]>> runners) {
        this.runners = runners;
    }

    /** Has all make the same number of runs, for at least that many seconds. Returns the processor time of each. */
    double[] time(double seconds) {
        double[] used = new double[runners.size()];
        long start = System.nanoTime();
        do {
            List<CompletableFuture<Double>> runs = runners.stream()
                    .map(runner -> CompletableFuture.supplyAsync(() -> time(runner), task -> new Thread(task).start()))
                    .toList();
            for (int i = 0; i < used.length; i++) used[i] += runs.get(i).join();
        } while (System.nanoTime() - start < seconds * 1e9);
        return used;
    }

    private double time(Function<Runnable, long[]> runner) {
        baton.acquireUninterruptibly();
        try {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            runner.apply(this::passBaton);
            return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
        } finally {
            baton.release();
        }
    }

    private void passBaton() {
        baton.release();
        baton.acquireUninterruptibly();
    }
}

package rastersim.explore;

import java.util.Arrays;
import java.util.OptionalLong;
import rastersim.command.EndFrame;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.datapath.Renderer;
import rastersim.pipeline.RunListener;
import rastersim.pipeline.Simulation;

/** Times the host on one thread. Every repetition builds its simulator anew, from commands already in memory. */
public record Benchmark(Config config, double warmUpSeconds, int repetitions) {
    /** With the clock, or without. */
    public enum Mode {
        RUN,
        RENDER
    }

    /** The median host time and the simulated cycles, both per frame. */
    public record Timing(double seconds, OptionalLong cycles) {}

    public Timing measure(Recording workload, Mode mode) {
        long frames =
                workload.commands().stream().filter(EndFrame.class::isInstance).count();
        long began = System.nanoTime();
        OptionalLong cycles;
        do {
            cycles = once(workload, mode, frames);
        } while (secondsSince(began) < warmUpSeconds);

        double[] seconds = new double[repetitions];
        for (int i = 0; i < repetitions; i++) {
            long start = System.nanoTime();
            once(workload, mode, frames);
            seconds[i] = secondsSince(start) / frames;
        }
        Arrays.sort(seconds);
        return new Timing((seconds[(repetitions - 1) / 2] + seconds[repetitions / 2]) / 2, cycles);
    }

    private OptionalLong once(Recording workload, Mode mode, long frames) {
        if (mode == Mode.RUN) {
            return OptionalLong.of(new Simulation(config, workload.replay())
                            .run(RunListener.NONE)
                            .totals()
                            .cycles()
                    / frames);
        }
        new Renderer(config).render(workload.replay(), frame -> {});
        return OptionalLong.empty();
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}

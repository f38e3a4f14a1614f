package rastersim.clock.cost;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.LongStream;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.pipeline.RunListener;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.Simulation;
import rastersim.testing.WorkloadFolders;

/** Runs one workload on the default design. It is called from outside its {@link Build}, so with Java's types only. */
public final class Runner implements Function<Runnable, long[]> {
    private final Recording workload;

    public Runner(Path file) {
        workload = WorkloadFolders.open(file, Integer.MAX_VALUE).recording();
    }

    /** Calls the pause now and then. Returns the run's cycles, and how many of them the critical path charges. */
    @Override
    public long[] apply(Runnable pause) {
        RunResult run = new Simulation(Config.DEFAULT, workload.replay()).run(new RunListener() {
            @Override
            public void progressed(long cycles) {
                pause.run();
            }
        });
        long charged = run.criticalPath().charges().stream()
                .flatMapToLong(charge -> LongStream.of(charge.cycles()))
                .sum();
        return new long[] {run.totals().cycles(), charged};
    }
}

package rastersim.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rastersim.analysis.Numbers;
import rastersim.command.Recording;
import rastersim.config.Domain;
import rastersim.explore.Benchmark;
import rastersim.explore.Benchmark.Mode;
import rastersim.explore.Benchmark.Timing;
import rastersim.explore.Subject;
import rastersim.export.Csv;
import rastersim.input.BadInputException;

@Command(
        name = "bench",
        description = "Measure host speed: the median seconds per frame on one thread, as CSV.",
        footer = {
            "  rastersim bench traces/fill.rtrace traces/geometry.rtrace",
            "  rastersim bench bunny.obj --mode run --set memory.latency=2000"
        })
final class BenchCommand extends Subcommand {

    @Option(names = "--mode", split = ",", paramLabel = "MODE", description = "run or render. Default: both.")
    private List<Mode> modes = List.of(Mode.values());

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "How long to run before timing starts. Default: ${DEFAULT-VALUE}.")
    private double warmUp = 2;

    @Option(
            names = "--repetitions",
            paramLabel = "N",
            description = "How many times to time each workload. Default: ${DEFAULT-VALUE}.")
    private int repetitions = 7;

    @Mixin
    private SimulationFlags.SeveralWorkloads input = new SimulationFlags.SeveralWorkloads();

    @Override
    public Integer call() {
        if (repetitions < 1 || repetitions > 100_000) {
            throw new BadInputException("--repetitions must be from 1 to 100000");
        }
        if (!(warmUp >= 0 && warmUp <= 3600)) throw new BadInputException("--warm-up must be from 0 to 3600 seconds");
        Benchmark benchmark = new Benchmark(input.config(), warmUp, repetitions);
        List<Subject> subjects = input.subjects(this::warn);
        subjects.forEach(subject -> subject.check(benchmark.config()));
        print("workload,mode,seconds,cycles\n");
        for (Subject subject : subjects) {
            Recording recording = subject.recording();
            for (Mode mode : modes) {
                Timing timing = benchmark.measure(recording, mode);
                String cycles = timing.cycles().isPresent()
                        ? String.valueOf(timing.cycles().getAsLong())
                        : "";
                print(Csv.FORMAT.format(
                                Csv.text(subject.name()), Domain.spell(mode), Numbers.plain(timing.seconds()), cycles)
                        + "\n");
            }
        }
        return 0;
    }
}

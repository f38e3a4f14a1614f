package rastersim.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rastersim.config.Config;
import rastersim.config.ConfigReader;
import rastersim.explore.Subject;
import rastersim.explore.Workers;
import rastersim.input.BadInputException;
import rastersim.pipeline.RunResult;
import rastersim.testing.WorkloadFolders;

/**
 * Prints the table of docs/verification.md on how well {@code bottleneck_setting} holds. The arguments are workloads
 * and folders of them. {@code -Dwidth=N} shrinks frames to at most that width, {@code -Dpresets=A,B} picks the designs,
 * and {@code -Djobs=N} the threads. Each case is a line on stderr.
 */
public final class AdviceTable {
    private static final String PRESETS = "default,fpga,wide,binned,binned-mobile,rasterix,fpga-sram";

    private AdviceTable() {}

    public static void main(String[] arguments) throws IOException {
        Workers workers =
                new Workers(Integer.getInteger("jobs", Runtime.getRuntime().availableProcessors()));
        List<String> presets = List.of(System.getProperty("presets", PRESETS).split(","));
        Map<String, List<AdviceCheck>> checks = new LinkedHashMap<>();
        for (Path file : WorkloadFolders.list(arguments)) {
            Subject subject = WorkloadFolders.open(file, Integer.getInteger("width", Integer.MAX_VALUE));
            List<Optional<AdviceCheck>> cases = workers.map(presets, preset -> check(subject, preset));
            for (int i = 0; i < presets.size(); i++) {
                cases.get(i).ifPresent(checks.computeIfAbsent(presets.get(i), name -> new ArrayList<>())::add);
            }
        }
        System.out.println(
                "| Design | Cases | Best change gains 3% or more | Named setting gains 70% of that | Share |");
        System.out.println("| --- | --- | --- | --- | --- |");
        checks.forEach((preset, cases) -> printRow("`" + preset + "`", cases));
        printRow("All", checks.values().stream().flatMap(List::stream).toList());
    }

    /** A workload that a design refuses, or that draws nothing, is no case. */
    private static Optional<AdviceCheck> check(Subject subject, String preset) {
        String name = subject.name() + " on " + preset;
        RunResult run;
        try {
            run = subject.simulate(ConfigReader.read(preset, Config.DEFAULT));
        } catch (BadInputException refused) {
            System.err.println(name + ": refused: " + refused.getMessage());
            return Optional.empty();
        }
        if (Summary.of(run).whyEmpty().isPresent()) return Optional.empty();
        AdviceCheck check = AdviceCheck.of(subject, run);
        System.err.println(name + ": named " + check.named() + " " + Numbers.change(check.namedGain()) + ", best "
                + check.best() + " " + Numbers.change(check.bestGain())
                + (check.counts() && !check.holds() ? ": MISSED" : ""));
        return Optional.of(check);
    }

    private static void printRow(String design, List<AdviceCheck> cases) {
        long counted = cases.stream().filter(AdviceCheck::counts).count();
        long held = cases.stream().filter(each -> each.counts() && each.holds()).count();
        System.out.println("| " + design + " | " + cases.size() + " | " + counted + " | " + held + " | "
                + Numbers.percent(Numbers.ratio(held, counted)) + " |");
    }
}

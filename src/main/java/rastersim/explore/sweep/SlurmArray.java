package rastersim.explore.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import rastersim.analysis.Numbers;
import rastersim.explore.RunCounter;
import rastersim.export.DiskFaults;
import rastersim.export.StagedFile;
import rastersim.input.BadInputException;

/** Runs points as one Slurm job array. Its tasks hand their results back through the sweep's folder. */
public final class SlurmArray {
    /** Tells a task its number. */
    public static final String TASK_FLAG = "--slurm-task";

    private static final Duration POLL = Duration.ofMillis(500);
    private static final int POLLS_PER_SQUEUE = 10;

    /** A network file system can show a file some seconds after another node wrote it. */
    private static final int POLLS_AFTER_THE_END = 10;

    private final Path folder;
    private final Options options;
    private final Consumer<String> news;

    /**
     * How to submit.
     *
     * @param program the command line up to and including {@code sweep}
     * @param arguments the rest of it, which each task is given again
     * @param sbatch the user's options for sbatch
     */
    public record Options(List<String> program, List<String> arguments, List<String> sbatch, int maxTasks) {}

    public SlurmArray(Path sweepFolder, Options options, Consumer<String> news) {
        Slurm.requireSbatch();
        folder = filesIn(sweepFolder);
        this.options = options;
        this.news = news;
    }

    /** The points of one task, read back on the node that runs it. */
    public static List<AssignedPoint> tickets(Path sweepFolder, int task) throws IOException {
        return AssignedPoint.parse(
                Files.readAllLines(filesIn(sweepFolder).resolve("tasks.txt")).get(task));
    }

    /** Returns when every ticket is done, or when the array has ended without some. */
    void run(List<AssignedPoint> tickets, Predicate<AssignedPoint> isDone, RunCounter counter) {
        List<AssignedPoint> missing = new ArrayList<>(tickets);
        BooleanSupplier allDone = () -> {
            int before = missing.size();
            missing.removeIf(isDone);
            for (int left = before; left > missing.size(); left--) counter.add();
            return missing.isEmpty();
        };
        Path script = folder.resolve("task.sh");
        awaitEarlierJob(script, allDone);
        if (allDone.getAsBoolean()) return;
        try {
            awaitJob(submit(script, missing), allDone);
        } catch (IOException fault) {
            throw DiskFaults.cannotWrite(folder, fault);
        }
    }

    String noResult() {
        return "its Slurm task ended with no result; the logs are in " + folder;
    }

    /** A sweep that was interrupted leaves its job in the queue, and that job's points must not be submitted twice. */
    private void awaitEarlierJob(Path script, BooleanSupplier allDone) {
        if (!Files.exists(script)) return;
        Slurm.activeJob(script).ifPresent(job -> {
            news.accept("waiting for Slurm job " + job + " of an earlier sweep in this folder");
            while (!finishesWithin(POLLS_PER_SQUEUE, allDone)) {
                if (Slurm.activeJob(script).isEmpty()) return;
            }
        });
    }

    private Process submit(Path script, List<AssignedPoint> tickets) throws IOException {
        int tasks = Math.min(tickets.size(), Math.min(options.maxTasks(), Slurm.mostTasks()));
        if (tasks == 0) throw new BadInputException("this cluster allows no job arrays: its MaxArraySize is 0");
        StagedFile.write(folder.resolve("tasks.txt"), AssignedPoint.deal(tickets, tasks));
        StagedFile.write(script, scriptText());
        List<String> command = new ArrayList<>(List.of("sbatch", "--job-name=rastersim", "--output=" + logPattern()));
        options.sbatch().forEach(option -> command.addAll(Slurm.words(option)));
        command.addAll(List.of("--array=0-" + (tasks - 1), "--parsable", "--wait", script.toString()));
        news.accept("submitting " + Numbers.counted(tickets.size(), "point") + " as a Slurm array of "
                + Numbers.counted(tasks, "task") + "; it goes on if you interrupt, and the same command collects it");
        return new ProcessBuilder(command)
                .redirectOutput(folder.resolve("job.txt").toFile())
                .redirectError(folder.resolve("sbatch.log").toFile())
                .start();
    }

    /** Watches the results too, since sbatch looks at its job only every half minute. */
    private void awaitJob(Process sbatch, BooleanSupplier allDone) throws IOException {
        Thread onInterrupt = new Thread(sbatch::destroy);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        boolean done = false;
        while (!done && sbatch.isAlive()) done = finishesWithin(1, allDone);
        sbatch.destroy();
        if (done) return;
        if (sbatch.exitValue() != 0 && Files.size(folder.resolve("job.txt")) == 0) {
            String said = new String(Files.readAllBytes(folder.resolve("sbatch.log")), StandardCharsets.UTF_8);
            throw new BadInputException("sbatch refused the job:\n" + said.strip());
        }
        finishesWithin(POLLS_AFTER_THE_END, allDone);
    }

    private String scriptText() {
        return "#!/bin/sh\ncd " + Slurm.quoted(Path.of("").toAbsolutePath().toString()) + " || exit\nexec "
                + quoted(options.program()) + " " + TASK_FLAG + " \"$SLURM_ARRAY_TASK_ID\" "
                + quoted(options.arguments()) + "\n";
    }

    /** To Slurm, % starts a placeholder and a backslash turns them all off, so such a folder gets no logs. */
    private String logPattern() {
        String path = folder.toString();
        return path.contains("\\") ? "/dev/null" : path.replace("%", "%%") + "/task-%a.log";
    }

    private static String quoted(List<String> words) {
        return words.stream().map(Slurm::quoted).collect(Collectors.joining(" "));
    }

    private static boolean finishesWithin(int polls, BooleanSupplier allDone) {
        for (int poll = 0; poll < polls && !allDone.getAsBoolean(); poll++) LockSupport.parkNanos(POLL.toNanos());
        return allDone.getAsBoolean();
    }

    private static Path filesIn(Path sweepFolder) {
        return sweepFolder.toAbsolutePath().normalize().resolve("slurm");
    }
}

package rastersim.explore.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rastersim.analysis.Numbers;
import rastersim.explore.slurm.SlurmTools.Reply;
import rastersim.export.DiskFaults;
import rastersim.input.BadInputException;

/** Runs points as one Slurm job array. Its tasks hand their results back through the sweep's folder. */
public final class SlurmArray {
    /** Tells a task its number. */
    public static final String TASK_FLAG = "--slurm-task";

    /** Tells a task the folder that holds its list of points. */
    public static final String SUBMISSION_FLAG = "--slurm-submission";

    /** What {@code sbatch --parsable} prints, among whatever a site's wrapper adds. */
    private static final Pattern JOB_AND_CLUSTER = Pattern.compile("(?m)^([0-9]+)(?:;(\\S+))?$");

    /** After these, the controller may have taken the job although its answer never came. */
    private static final Pattern LOST_ANSWER = Pattern.compile("(?i)timed out|zero bytes|receive|connection reset");

    private final Path folder;
    private final Options options;
    private final SbatchOptions sbatch;
    private final SlurmTools tools;
    private final Consumer<Duration> sleep;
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
        this(sweepFolder, options, news, System.getenv(), time -> LockSupport.parkNanos(time.toNanos()));
    }

    SlurmArray(
            Path sweepFolder,
            Options options,
            Consumer<String> news,
            Map<String, String> environment,
            Consumer<Duration> sleep) {
        folder = sweepFolder.toAbsolutePath().normalize().resolve("slurm");
        this.options = options;
        this.news = news;
        this.sleep = sleep;
        sbatch = SbatchOptions.of(options.sbatch(), environment);
        tools = new SlurmTools(environment);
    }

    /** The points of one task, read back on the node that runs it. */
    public static List<TaskPoint> pointsOf(Path submission, int task) throws IOException {
        return new Submission(submission).pointsOf(task);
    }

    /**
     * Returns when every point has its result, or when the array has ended without some.
     *
     * @param onResult called once for each point, as its result shows
     * @return the folder of the tasks' logs
     */
    public Path run(List<TaskPoint> points, Predicate<TaskPoint> hasResult, Runnable onResult) {
        BitSet done = new BitSet();
        Predicate<TaskPoint> isDone = point -> {
            if (!done.get(point.index()) && hasResult.test(point)) {
                done.set(point.index());
                onResult.run();
            }
            return done.get(point.index());
        };
        try {
            for (Submission earlier : Submission.allIn(folder)) awaitEarlier(earlier, points, isDone);
            List<TaskPoint> missing = points.stream().filter(isDone.negate()).toList();
            return missing.isEmpty() ? folder : submitAndWait(missing, isDone);
        } catch (IOException fault) {
            throw DiskFaults.cannotWrite(folder, fault);
        }
    }

    /** A sweep that was interrupted leaves its job in the queue, and that job's points must not be submitted twice. */
    private void awaitEarlier(Submission earlier, List<TaskPoint> points, Predicate<TaskPoint> isDone)
            throws IOException {
        JobWatch watch = new JobWatch(earlier, earlier.among(points), isDone, tools, sleep, news);
        Optional<String> job = watch.findJob();
        if (job.isEmpty()) return;
        news.accept("waiting for Slurm job " + job.get() + " of an earlier sweep in this folder");
        watch.awaitEnd();
    }

    private Path submitAndWait(List<TaskPoint> points, Predicate<TaskPoint> isDone) throws IOException {
        int tasks = Math.min(points.size(), Math.min(options.maxTasks(), tools.mostTasks(sbatch.clusters())));
        if (tasks == 0) throw new BadInputException("this cluster allows no job arrays: its MaxArraySize is 0");
        Submission submission = Submission.create(folder, points, tasks, sbatch.clusters());
        news.accept("submitting " + Numbers.counted(points.size(), "point") + " as a Slurm array of "
                + Numbers.counted(tasks, "task"));
        Reply reply = tools.sbatch(sbatchArguments(submission, tasks));
        JobWatch watch = new JobWatch(submission, points, isDone, tools, sleep, news);
        Matcher printed = JOB_AND_CLUSTER.matcher(reply.out());
        if (printed.find()) {
            announce(submission, printed.group(1), printed.group(2) == null ? "" : printed.group(2));
        } else {
            // sbatch refuses with code 1. Any other end, as when it is killed, leaves open whether there is a job.
            boolean refused =
                    reply.code() == 1 && !LOST_ANSWER.matcher(reply.err()).find();
            Optional<String> job = refused ? Optional.empty() : watch.findJob();
            if (job.isPresent()) {
                announce(submission, job.get(), "");
            } else if (!points.stream().allMatch(isDone)) {
                if (refused) submission.delete();
                throw new BadInputException((refused ? "sbatch refused the job" : "sbatch left no job in the queue")
                        + ":\n" + (reply.err().isEmpty() ? "its exit code was " + reply.code() : reply.err()));
            }
        }
        watch.awaitEnd();
        return submission.folder();
    }

    private List<String> sbatchArguments(Submission submission, int tasks) {
        List<String> words = new ArrayList<>(List.of("--job-name=rastersim", "--output=" + submission.logPattern()));
        words.addAll(sbatch.words());
        words.add("--array=0-" + (tasks - 1) + sbatch.throttle());
        words.add("--parsable");
        words.add(submission.writeScript(options.program(), options.arguments()).toString());
        return words;
    }

    private void announce(Submission submission, String job, String cluster) {
        submission.accepted(job, cluster);
        news.accept("Slurm job " + job + (cluster.isEmpty() ? "" : " on " + cluster)
                + " is submitted; it goes on if you interrupt, and the same command collects it");
    }
}

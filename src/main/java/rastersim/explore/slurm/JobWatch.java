package rastersim.explore.slurm;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import rastersim.explore.slurm.SlurmTools.Reply;
import rastersim.input.BadInputException;

/** Waits for a job's results. Only an answer from squeue that does not list the job means that it has ended. */
final class JobWatch {
    /** NFS may trust what it knows of a folder for 60 seconds, and so not show a file that another node wrote. */
    private static final Duration FILE_DELAY = Duration.ofSeconds(75);

    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration POLL_PER_POINT = Duration.ofNanos(200_000);
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(2);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    // How long squeue may keep failing. A job that was seen is worth waiting out a restart of Slurm's controller.
    private static final Duration SILENCE_AT_FIRST = Duration.ofMinutes(1);
    private static final Duration SILENCE_LATER = Duration.ofMinutes(10);

    private final Submission submission;
    private final List<TaskPoint> missing;
    private final Predicate<TaskPoint> isDone;
    private final SlurmTools tools;
    private final Consumer<Duration> sleep;
    private final Consumer<String> news;

    JobWatch(
            Submission submission,
            List<TaskPoint> points,
            Predicate<TaskPoint> isDone,
            SlurmTools tools,
            Consumer<Duration> sleep,
            Consumer<String> news) {
        this.submission = submission;
        missing = new ArrayList<>(points);
        this.isDone = isDone;
        this.tools = tools;
        this.sleep = sleep;
        this.news = news;
    }

    /** The id of the job, if it is waiting or running and still owes a result. */
    Optional<String> findJob() throws IOException {
        return allDone() ? Optional.empty() : findJob(SILENCE_AT_FIRST);
    }

    /** Returns when all results are there, or when the job has ended and the rest have had time to show. */
    void awaitEnd() throws IOException {
        Duration pause = FIRST_PAUSE;
        while (!finishesWithin(pause) && findJob(SILENCE_LATER).isPresent()) pause = longer(pause);
        if (finishesWithin(FIRST_PAUSE)) return;
        news.accept("the Slurm job has ended with results missing; waiting up to " + FILE_DELAY.toSeconds()
                + " s for the file system to show them");
        finishesWithin(FILE_DELAY);
    }

    private Optional<String> findJob(Duration longestSilence) throws IOException {
        Duration silence = Duration.ZERO;
        for (Duration pause = FIRST_PAUSE; ; pause = longer(pause)) {
            Reply queue = tools.squeue(submission.clusters());
            if (!queue.failed()) return submission.jobIn(queue.out());
            if (silence.compareTo(longestSilence) >= 0) {
                throw new BadInputException("squeue keeps failing, so the job in " + submission.folder()
                        + " may still be running: " + queue.err() + "\nRun the same command later to collect it,"
                        + " or delete that folder if you know that the job is gone");
            }
            if (silence.isZero()) news.accept("squeue failed, and will be asked again: " + queue.err());
            if (finishesWithin(pause)) return Optional.empty();
            silence = silence.plus(pause);
        }
    }

    private boolean finishesWithin(Duration time) {
        Duration left = time;
        while (!allDone() && left.compareTo(Duration.ZERO) > 0) {
            Duration poll = POLL.plus(POLL_PER_POINT.multipliedBy(missing.size()));
            sleep.accept(poll);
            left = left.minus(poll);
        }
        return missing.isEmpty();
    }

    private boolean allDone() {
        missing.removeIf(isDone);
        return missing.isEmpty();
    }

    /** Slurm's controller serves a whole site, so a long job is asked after less often. */
    private static Duration longer(Duration pause) {
        Duration doubled = pause.multipliedBy(2);
        return doubled.compareTo(LONGEST_PAUSE) < 0 ? doubled : LONGEST_PAUSE;
    }
}

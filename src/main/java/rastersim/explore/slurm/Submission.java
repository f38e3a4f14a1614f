package rastersim.explore.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rastersim.export.StagedFile;

/**
 * The files of one job, in a new folder with a random name. So nothing of the user's is replaced, and nothing changes
 * under a job that still runs.
 */
record Submission(Path folder) {
    private static final String PREFIX = "submission-";
    private static final String SCRIPT = "task.sh";
    private static final String TASKS = "tasks.txt";
    private static final String CLUSTERS = "clusters.txt";
    private static final String JOB = "job.txt";

    /** As in the launcher. A task cannot count on inheriting it: many sites set {@code --export=NONE}. */
    private static final String LOCALE_FIX =
            "case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac";

    /** Deals the points round, a line for each task, so that slow neighbours in the grid go to different tasks. */
    static Submission create(Path parent, List<TaskPoint> points, int tasks, String clusters) throws IOException {
        String name =
                PREFIX + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), 12);
        if (!Files.isDirectory(parent)) Files.createDirectories(parent);
        Path folder = Files.createDirectory(parent.resolve(name));
        StagedFile.write(folder.resolve(CLUSTERS), clusters + "\n");
        StagedFile.write(
                folder.resolve(TASKS),
                IntStream.range(0, tasks)
                        .mapToObj(task -> IntStream.iterate(task, at -> at < points.size(), at -> at + tasks)
                                .mapToObj(at -> points.get(at).word())
                                .collect(Collectors.joining(" ", "", "\n")))
                        .collect(Collectors.joining()));
        return new Submission(folder);
    }

    static List<Submission> allIn(Path parent) throws IOException {
        if (!Files.isDirectory(parent)) return List.of();
        try (Stream<Path> folders = Files.list(parent)) {
            return folders.filter(folder -> String.valueOf(folder.getFileName()).matches(PREFIX + "[0-9a-f]{12}"))
                    .filter(folder ->
                            Stream.of(CLUSTERS, TASKS).map(folder::resolve).allMatch(Files::isRegularFile))
                    .sorted()
                    .map(Submission::new)
                    .toList();
        }
    }

    /** Each task runs the program, then the flags that say which task it is, then the arguments. */
    Path writeScript(List<String> program, List<String> arguments) {
        String here = Path.of("").toAbsolutePath().toString();
        String task = SlurmArray.TASK_FLAG + " \"$SLURM_ARRAY_TASK_ID\" " + SlurmArray.SUBMISSION_FLAG + " "
                + quoted(List.of(folder.toString()));
        StagedFile.write(
                folder.resolve(SCRIPT),
                "#!/bin/sh\n" + LOCALE_FIX + "\ncd " + quoted(List.of(here)) + " || exit\nexec " + quoted(program) + " "
                        + task + " " + quoted(arguments) + "\n");
        return folder.resolve(SCRIPT);
    }

    /** The cluster is empty if sbatch named none. */
    void accepted(String job, String cluster) {
        StagedFile.write(folder.resolve(JOB), job + "\n");
        if (!cluster.isEmpty()) StagedFile.write(folder.resolve(CLUSTERS), cluster + "\n");
    }

    /** For one that Slurm refused. */
    void delete() throws IOException {
        for (String name : List.of(SCRIPT, TASKS, CLUSTERS)) Files.deleteIfExists(folder.resolve(name));
        Files.delete(folder);
    }

    /** Where to look for the job; empty for the local cluster. */
    String clusters() throws IOException {
        return Files.readString(folder.resolve(CLUSTERS)).strip();
    }

    /** The id of the job in squeue's list that runs this script, by whatever path it was reached. */
    Optional<String> jobIn(String queue) {
        return queue.lines()
                .map(String::strip)
                .filter(line -> line.endsWith("/" + folder.getFileName() + "/" + SCRIPT))
                .map(line -> line.split(" ", 2)[0])
                .findFirst();
    }

    List<TaskPoint> pointsOf(int task) throws IOException {
        return words(taskLines().get(task)).map(TaskPoint::parse).toList();
    }

    /** Those of the points whose results this job was to give, wherever they were in its grid. */
    List<TaskPoint> among(List<TaskPoint> points) throws IOException {
        Set<String> keys = taskLines().stream()
                .flatMap(Submission::words)
                .map(word -> word.substring(word.indexOf(':') + 1))
                .collect(Collectors.toSet());
        return points.stream().filter(point -> keys.contains(point.key())).toList();
    }

    /** To Slurm, % starts a placeholder and a backslash turns them all off, so such a folder gets no logs. */
    String logPattern() {
        String path = folder.toString();
        return path.contains("\\") ? "/dev/null" : path.replace("%", "%%") + "/task-%a.log";
    }

    private List<String> taskLines() throws IOException {
        return Files.readAllLines(folder.resolve(TASKS), StandardCharsets.ISO_8859_1);
    }

    private static Stream<String> words(String line) {
        return Arrays.stream(line.split(" ", -1));
    }

    /** Words for a POSIX shell, whatever they hold. */
    private static String quoted(List<String> words) {
        return words.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}

package rastersim.explore.sweep;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rastersim.input.BadInputException;

/** Slurm's command-line tools. */
final class Slurm {
    /** Slurm's own default, for a cluster that will not say. */
    private static final int DEFAULT_MAX_ARRAY_SIZE = 1001;

    private static final Pattern ARRAY_LIMIT =
            Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)([0-9]{1,9})");
    private static final Pattern OPTION_AND_VALUE = Pattern.compile("(-\\w|--[-\\w]+)\\s+(.*)");

    private Slurm() {}

    static void requireSbatch() {
        String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
        if (Arrays.stream(path.split(File.pathSeparator, -1))
                .noneMatch(dir -> Files.isExecutable(Path.of(dir, "sbatch")))) {
            throw new BadInputException("--slurm needs Slurm's sbatch on the PATH, and there is none here."
                    + " Run this on a cluster's login node, or leave out --slurm to use this machine");
        }
    }

    /** The most tasks that one array may have. Indices start at 0 and stay below MaxArraySize. */
    static int mostTasks() {
        return mostTasks(ask("scontrol", "show", "config").orElse(""));
    }

    static int mostTasks(String clusterConfig) {
        return ARRAY_LIMIT
                .matcher(clusterConfig)
                .results()
                .mapToInt(limit -> Integer.parseInt(limit.group(1)))
                .min()
                .orElse(DEFAULT_MAX_ARRAY_SIZE);
    }

    /** The id of a waiting or running job of this user that runs the script. */
    static Optional<String> activeJob(Path script) {
        return ask("squeue", "--noheader", "--user=" + System.getProperty("user.name"), "--format=%F %o").stream()
                .flatMap(String::lines)
                .filter(line -> line.endsWith(" " + script))
                .map(line -> line.substring(0, line.indexOf(' ')))
                .findFirst();
    }

    /** One word for sbatch from each option, or two from "-p debug"; several options may share a string. */
    static List<String> words(String options) {
        List<String> words = new ArrayList<>();
        for (String option : options.strip().split("\\s+(?=--?[A-Za-z])", -1)) {
            Matcher spaced = OPTION_AND_VALUE.matcher(option);
            words.addAll(spaced.matches() ? List.of(spaced.group(1), spaced.group(2)) : List.of(option));
        }
        return words;
    }

    /** One word for a POSIX shell, whatever it holds. */
    static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    private static Optional<String> ask(String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return process.onExit().join().exitValue() == 0 ? Optional.of(answer) : Optional.empty();
        } catch (IOException notInstalled) {
            return Optional.empty();
        }
    }
}

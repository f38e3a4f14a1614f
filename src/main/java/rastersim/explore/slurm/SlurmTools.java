package rastersim.explore.slurm;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import rastersim.input.BadInputException;

/** Slurm's command-line tools. */
final class SlurmTools {
    /** Slurm's own default, for a cluster that will not say. */
    private static final int DEFAULT_MAX_ARRAY_SIZE = 1001;

    private static final int NOT_FOUND = 127;
    private static final Pattern ARRAY_LIMIT =
            Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)([0-9]{1,9})");

    /** Variables that would hide a job from squeue, or do what {@link SbatchOptions} has taken over. */
    private static final Pattern WITHHELD =
            Pattern.compile("SQUEUE_.*|(SLURM|SBATCH)_CLUSTERS|SBATCH_(WAIT|ARRAY_INX)");

    private final Map<String, String> environment;

    /** How a tool ended. */
    record Reply(int code, String out, String err) {
        boolean failed() {
            return code != 0;
        }
    }

    SlurmTools(Map<String, String> environment) {
        this.environment = new HashMap<>(environment);
        this.environment.keySet().removeIf(WITHHELD.asMatchPredicate());
        for (String tool : List.of("sbatch", "squeue")) {
            if (find(tool).isEmpty()) {
                throw new BadInputException("--slurm needs Slurm's " + tool + " on the PATH, and there is none here."
                        + " Run this on a cluster's login node, or leave out --slurm to use this machine");
            }
        }
    }

    /** The most tasks that an array may have on each of the clusters. Indices stay below MaxArraySize. */
    int mostTasks(String clusters) {
        return Arrays.stream(clusters.split(",", -1))
                .map(cluster -> run("scontrol", cluster, List.of("show", "config")))
                .flatMap(config -> ARRAY_LIMIT.matcher(config.out()).results())
                .mapToInt(limit -> Integer.parseInt(limit.group(1)))
                .min()
                .orElse(DEFAULT_MAX_ARRAY_SIZE);
    }

    Reply sbatch(List<String> arguments) {
        return run("sbatch", "", arguments);
    }

    /** A line for each waiting or running job of this user, in hidden partitions too: its id, then its script. */
    Reply squeue(String clusters) {
        String user = "--user=" + System.getProperty("user.name");
        return run("squeue", clusters, List.of("--noheader", "--all", user, "--format=%F %o"));
    }

    private Reply run(String tool, String clusters, List<String> arguments) {
        List<String> command = new ArrayList<>();
        find(tool).ifPresent(path -> command.add(path.toString()));
        if (command.isEmpty()) return new Reply(NOT_FOUND, "", tool + " is not on the PATH");
        if (!clusters.isEmpty()) command.add("--clusters=" + clusters);
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().retainAll(environment.keySet());
        // A variable that is left alone keeps its bytes, whatever the locale.
        environment.forEach((name, value) -> {
            if (!value.equals(builder.environment().get(name))) {
                builder.environment().put(name, value);
            }
        });
        try {
            Process process = builder.start();
            CompletableFuture<String> err = CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
            String out = text(process.getInputStream());
            return new Reply(process.onExit().join().exitValue(), out, err.join());
        } catch (IOException fault) {
            return new Reply(NOT_FOUND, "", String.valueOf(fault.getMessage()));
        }
    }

    private Optional<Path> find(String tool) {
        return Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, tool).toAbsolutePath())
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static String text(InputStream stream) {
        try (stream) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException fault) {
            return String.valueOf(fault.getMessage());
        }
    }
}

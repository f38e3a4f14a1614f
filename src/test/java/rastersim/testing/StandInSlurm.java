package rastersim.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shell scripts in the place of Slurm's tools. Each runs in their folder, and logs its calls in TOOL.calls. */
public final class StandInSlurm {
    /** Puts job 7 in the file "queue", and runs nothing. */
    public static final String ENQUEUE = "for script; do :; done; echo \"7 $script\" >>queue; ";

    private final Path folder;

    public StandInSlurm(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        write("queue", "");
        tool("sbatch", ENQUEUE + "echo 7");
        tool("squeue", "cat queue");
        tool("scontrol", "echo 'MaxArraySize            = 1001'");
    }

    public void tool(String name, String commands) throws IOException {
        write(name + ".calls", "");
        write(name, "#!/bin/sh\ncd \"${0%/*}\"\necho \"$*\" >>" + name + ".calls\n" + commands + "\n");
        Files.setPosixFilePermissions(folder.resolve(name), PosixFilePermissions.fromString("rwx------"));
    }

    /** With the stand-ins first on the PATH. */
    public Map<String, String> environment() {
        return new HashMap<>(Map.of("PATH", folder + ":" + System.getenv("PATH")));
    }

    /** The arguments of each call since the tool was written. */
    public List<String> calls(String tool) throws IOException {
        return read(tool + ".calls").lines().toList();
    }

    public String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    public void write(String file, String text) {
        try {
            Files.writeString(folder.resolve(file), text);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}

package rastersim.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import rastersim.command.CommandStream;
import rastersim.command.Size;
import rastersim.explore.Subject;
import rastersim.workload.CameraOptions;
import rastersim.workload.Workload;
import rastersim.workload.WorkloadOptions;

/** Workloads for the commands that make the tables of docs/verification.md. */
public final class WorkloadFolders {
    private WorkloadFolders() {}

    /** Files as they are given, and the traces and captures that lie directly in folders. */
    public static List<Path> list(String... paths) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String path : paths) {
            int before = files.size();
            try (Stream<Path> found = Files.walk(Path.of(path), 1)) {
                found.filter(file -> file.toString().matches(".*\\.r?trace")
                                || (file.equals(Path.of(path)) && Files.isRegularFile(file)))
                        .sorted()
                        .forEach(files::add);
            }
            if (files.size() == before) throw new IOException(path + ": no trace or capture lies directly in it");
        }
        return files;
    }

    /** With the frame's sides divided by the least whole number that makes it no wider than that. */
    public static Subject open(Path file, int widest) {
        Size own;
        try (CommandStream commands = Workload.of(file, WorkloadOptions.DEFAULT).open(warning -> {})) {
            own = commands.size();
        }
        int divisor = 1 + (own.width() - 1) / widest;
        Size size = divisor == 1 ? null : new Size(own.width() / divisor, Math.max(1, own.height() / divisor));
        Workload workload = Workload.of(file, new WorkloadOptions(size, CameraOptions.DEFAULT));
        return new Subject(workload.name(), workload, warning -> {});
    }
}

package rastersim.export;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import rastersim.analysis.Table;

/**
 * A command's results. They are written to a hidden folder and moved into place by {@link #commit}, so a failure leaves
 * earlier results whole. Several threads may write at once.
 */
public final class OutputFolder implements AutoCloseable {
    private static final String STAGING = ".staging-";

    private final Path folder;
    private final String command;
    private final Consumer<String> warnings;
    private final List<Path> created;
    private final Path staging;
    private final Set<String> names = new ConcurrentSkipListSet<>();
    private final Thread onInterrupt = new Thread(this::cleanUp);

    /**
     * Fails at once where nothing can be written, before any time is spent.
     *
     * @param command one word; a command replaces its own earlier files, and leaves those of others
     */
    public OutputFolder(Path folder, String command, Consumer<String> warnings) {
        this.folder = folder;
        this.command = command;
        this.warnings = warnings;
        try {
            created = createFolders(folder.toAbsolutePath());
            discardAbandonedStaging(folder);
            staging = Files.createTempDirectory(
                    folder, STAGING + ProcessHandle.current().pid() + "-");
        } catch (IOException fault) {
            throw DiskFaults.cannotWrite(folder, fault);
        }
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    public Path path() {
        return folder;
    }

    /** Where to write a file that is streamed. The name is relative, with forward slashes. */
    public Path stage(String name) throws IOException {
        Path file = staging.resolve(name);
        Files.createDirectories(parent(file));
        names.add(name);
        return file;
    }

    /** A new, empty file that is never moved into place. */
    public Path scratch() throws IOException {
        return Files.createTempFile(staging, ".scratch", "");
    }

    public void write(String name, byte[] bytes) {
        try {
            Files.write(stage(name), bytes);
        } catch (IOException fault) {
            throw DiskFaults.cannotWrite(folder.resolve(name), fault);
        }
    }

    public void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public void write(String name, Table table) {
        write(name, Csv.of(table));
    }

    /** Moves the files into place and removes our stale ones. A file of the user's in the way is kept, renamed. */
    public synchronized void commit() {
        try {
            Manifest earlier = Manifest.read(folder);
            Manifest next = Manifest.read(folder);
            earlier.writtenBy(command).forEach(next::remove);
            for (String name : names) {
                createFolders(parent(folder.resolve(name)));
                next.put(name, command, staging.resolve(name));
            }
            Files.writeString(staging.resolve(Manifest.FILE), next.text());
            for (String name : names) {
                if (isInTheWay(name, earlier)) setAside(folder.resolve(name));
                moveIntoPlace(name);
            }
            for (String name : earlier.writtenBy(command)) {
                if (!names.contains(name) && earlier.isOurs(folder, name)) deleteStale(name);
            }
            moveIntoPlace(Manifest.FILE);
        } catch (IOException fault) {
            throw DiskFaults.cannotWrite(folder, fault);
        }
    }

    @Override
    public void close() {
        cleanUp();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException alreadyExiting) {
            // The hook finds nothing left to do.
        }
    }

    static Path parent(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    /** Like {@code mkdir -p}; returns the folders that were missing, innermost first. */
    static List<Path> createFolders(Path folder) throws IOException {
        List<Path> missing = new ArrayList<>();
        for (Path each = folder; each != null && !Files.exists(each); each = each.getParent()) missing.add(each);
        if (!Files.isDirectory(folder)) Files.createDirectories(folder);
        return missing;
    }

    /** Deletes a draft of ours, file or folder, as far as it can: a failure here must not hide the one before it. */
    static void discard(Path draft) {
        File[] children = Files.isSymbolicLink(draft) ? null : draft.toFile().listFiles();
        if (children != null) {
            for (File child : children) discard(child.toPath());
        }
        draft.toFile().delete();
    }

    private boolean isInTheWay(String name, Manifest earlier) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS) || earlier.isOurs(folder, name)) return false;
        return !Files.isRegularFile(file) || Files.mismatch(file, staging.resolve(name)) >= 0;
    }

    private void setAside(Path file) throws IOException {
        Path kept = Path.of(file + ".orig");
        for (int copy = 2; Files.exists(kept, LinkOption.NOFOLLOW_LINKS); copy++) kept = Path.of(file + ".orig" + copy);
        Files.move(file, kept);
        warnings.accept(file + " was not as rastersim left it, so it is kept as " + kept);
    }

    private void moveIntoPlace(String name) throws IOException {
        Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    private void deleteStale(String name) throws IOException {
        Files.delete(folder.resolve(name));
        if (name.contains("/")) deleteIfEmpty(parent(folder.resolve(name)));
    }

    private synchronized void cleanUp() {
        discard(staging);
        created.forEach(OutputFolder::deleteIfEmpty);
    }

    private static void deleteIfEmpty(Path folder) {
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            folder.toFile().delete();
        }
    }

    /** A killed process leaves its staging folder behind. */
    private static void discardAbandonedStaging(Path folder) throws IOException {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, STAGING + "*")) {
            for (Path each : found) {
                String owner = each.getFileName().toString().replaceFirst("^\\.staging-([0-9]{1,9})-[0-9]+$", "$1");
                if (!owner.startsWith(".")
                        && ProcessHandle.of(Long.parseLong(owner)).isEmpty()) {
                    discard(each);
                }
            }
        }
    }
}

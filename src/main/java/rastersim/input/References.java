package rastersim.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that a file names, as its author's machine would have. */
public final class References {
    private static final int MAX_NAME_LENGTH = 1024;

    private References() {}

    /**
     * The regular file that {@code name} means from the folder of {@code referrer}. Where the exact name finds none,
     * backslashes separate folders, and neither letter case nor the way in which accents are composed matters.
     */
    public static Optional<Path> find(Path referrer, String name) {
        // On Windows, two leading slashes would name another machine.
        if (name.length() > MAX_NAME_LENGTH || name.matches("(?s)[/\\\\]{2}.*")) return Optional.empty();
        Optional<Path> exact = child(folderOf(referrer), name).filter(Files::isRegularFile);
        if (exact.isPresent()) return exact;
        String slashed = name.replace('\\', '/');
        Optional<Path> found = slashed.startsWith("/")
                ? Optional.ofNullable(referrer.toAbsolutePath().getRoot())
                : Optional.of(folderOf(referrer));
        for (String step : slashed.split("/", -1)) {
            found = found.flatMap(
                    folder -> child(folder, step).filter(Files::exists).or(() -> similar(folder, step)));
        }
        return found.filter(Files::isRegularFile);
    }

    /** As {@link #find}, then with ever fewer of the name's leading folders: exporters write their own disk's paths. */
    public static Optional<Path> findMoved(Path referrer, String name) {
        if (name.length() > MAX_NAME_LENGTH) return Optional.empty();
        Optional<Path> found = find(referrer, name);
        String slashed = name.replace('\\', '/');
        for (int slash = slashed.indexOf('/'); found.isEmpty() && slash >= 0; slash = slashed.indexOf('/', slash + 1)) {
            found = find(referrer, slashed.substring(slash + 1));
        }
        return found;
    }

    private static Path folderOf(Path file) {
        return file.resolveSibling("");
    }

    private static Optional<Path> child(Path folder, String name) {
        try {
            return Optional.of(folder.resolve(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Optional<Path> similar(Path folder, String name) {
        String wanted = composed(name);
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> composed(nameOf(entry)).equalsIgnoreCase(wanted))
                    .min(Path::compareTo);
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    /** Under the C locale Java garbles accents in a path's text, but keeps them in its URI. */
    private static String nameOf(Path entry) {
        if (!entry.getFileSystem().equals(FileSystems.getDefault())) return String.valueOf(entry.getFileName());
        return entry.toUri().getPath().replaceFirst("(?s).*/(?!$)", "").replace("/", "");
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}

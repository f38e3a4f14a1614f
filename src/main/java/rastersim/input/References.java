package rastersim.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that a file names, as its author's machine would have. */
public final class References {
    private static final int MAX_NAME_LENGTH = 1024;
    private static final List<String> CODE_PAGES = List.of(
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "IBM850",
            "x-MacRoman",
            "windows-31j",
            "GBK",
            "Big5",
            "EUC-KR");

    private References() {}

    /**
     * The regular file that {@code name} means from the folder of {@code referrer}. Where the exact name finds none,
     * backslashes separate folders, and letter case, the composition of accents and the code page do not matter.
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
            return entries.filter(entry -> isSpelled(composed(nameOf(entry)), wanted))
                    .min(Path::compareTo);
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    /** A referrer in some other code page was read as Windows-1252, so the name on disk is put through the same. */
    private static boolean isSpelled(String onDisk, String wanted) {
        if (onDisk.equalsIgnoreCase(wanted)) return true;
        if (wanted.chars().allMatch(c -> c < 128)) return false;
        return CODE_PAGES.stream()
                .filter(Charset::isSupported)
                .anyMatch(page -> LenientUtf8Reader.decode(onDisk.getBytes(Charset.forName(page)))
                        .equals(wanted));
    }

    /** A path's text garbles any name that is not in the locale's encoding, but its URI keeps the bytes. */
    private static String nameOf(Path entry) {
        if (!entry.getFileSystem().equals(FileSystems.getDefault())) return String.valueOf(entry.getFileName());
        String escaped = entry.toUri()
                .toASCIIString()
                .replaceFirst(".*/(?!$)", "")
                .replace("/", "")
                .replace("+", "%2B");
        return LenientUtf8Reader.decode(URLDecoder.decode(escaped, ISO_8859_1).getBytes(ISO_8859_1));
    }

    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}

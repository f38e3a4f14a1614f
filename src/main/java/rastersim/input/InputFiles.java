package rastersim.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Opens the user's files, and turns each way in which that fails into a plain message. */
public final class InputFiles {
    /** The most that is read into memory in one piece. */
    public static final long MAX_WHOLE_BYTES = 2_000_000_000;

    private InputFiles() {}

    public static InputStream open(Path file) {
        if (Files.isDirectory(file)) throw new BadInputException(file + ": is a folder, not a file");
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The length in bytes. */
    public static long size(Path file) {
        try {
            return Files.size(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Up to {@code limit} bytes from the start. */
    public static byte[] head(Path file, int limit) {
        try (InputStream in = open(file)) {
            return in.readNBytes(limit);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public static byte[] readAll(Path file) {
        long size = size(file);
        if (size > MAX_WHOLE_BYTES) {
            throw new BadInputException(file + ": has " + size + " bytes; the limit is " + MAX_WHOLE_BYTES);
        }
        try (InputStream in = open(file)) {
            byte[] bytes = new byte[(int) size];
            int count = in.readNBytes(bytes, 0, bytes.length);
            return count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** What follows the name's last dot, in lower case; empty when there is no dot. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    public static BadInputException unreadable(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) return new BadInputException(file + ": no such file", cause);
        if (cause instanceof AccessDeniedException) return new BadInputException(file + ": permission denied", cause);
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return new BadInputException(file + ": cannot be read: " + reason, cause);
    }

    /** Closes something that was only read from, so that a failure is no fault of the user's. */
    public static void close(Closeable source) {
        try {
            source.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

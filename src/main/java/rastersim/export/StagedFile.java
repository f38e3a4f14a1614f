package rastersim.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/** One file, written beside its place and moved there whole. Closing it uncommitted leaves the old one. */
public final class StagedFile implements AutoCloseable {
    private final Path shown;
    private final Path target;
    private final Path draft;

    /** What a file holds. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private StagedFile(Path shown, Path target) {
        this.shown = shown;
        this.target = target;
        draft = target.resolveSibling(
                ".draft-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    public static StagedFile of(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) throw new IOException("it is not a regular file");
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            OutputFolder.createFolders(OutputFolder.parent(target));
            return new StagedFile(file, target).filledWith(content);
        } catch (IOException fault) {
            throw DiskFaults.cannotWrite(file, fault);
        }
    }

    public static void write(Path file, Content content) {
        try (StagedFile staged = of(file, content)) {
            staged.commit();
        }
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public void commit() {
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException fault) {
            throw DiskFaults.cannotWrite(shown, fault);
        }
    }

    @Override
    public void close() {
        OutputFolder.discard(draft);
    }

    private StagedFile filledWith(Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
            content.writeTo(out);
        } catch (IOException | RuntimeException | OutOfMemoryError fault) {
            close();
            throw fault;
        }
        return this;
    }
}

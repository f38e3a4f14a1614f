package rastersim.export.trace.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import rastersim.export.DiskFaults;
import rastersim.export.OutputFolder;
import rastersim.input.BadInputException;

/** Opens the files of a trace in the output folder, and closes them all. */
public final class TraceFolder implements AutoCloseable {
    private static final String GZIP = ".gz";

    private final OutputFolder out;
    private final boolean gzip;
    private final List<Closeable> opened = new ArrayList<>();

    public TraceFolder(OutputFolder out, boolean gzip) {
        this.out = out;
        this.gzip = gzip;
    }

    /** A file that grows with the run, and so is compressed if that was asked for. */
    public TextFile stream(String name) {
        return open(gzip ? name + GZIP : name);
    }

    /** A file that is never compressed. */
    public TextFile plain(String name) {
        return open(name);
    }

    public CsvFile table(String name, List<String> header) {
        return new CsvFile(stream(name), header);
    }

    /** Room on the output's disk, rather than in a temporary folder that may be memory. It vanishes when closed. */
    public FileChannel scratch() {
        try {
            FileChannel channel = FileChannel.open(
                    out.scratch(),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            opened.add(channel);
            return channel;
        } catch (IOException fault) {
            throw cannotWrite(fault);
        }
    }

    public Path path() {
        return out.path();
    }

    public BadInputException cannotWrite(IOException fault) {
        return DiskFaults.cannotWrite(out.path(), fault);
    }

    private TextFile open(String name) {
        try {
            OutputStream bytes = Files.newOutputStream(out.stage(name));
            opened.add(bytes);
            TextFile file = new TextFile(name.endsWith(GZIP) ? new QuickGzip(bytes) : bytes, path().resolve(name));
            opened.add(file);
            return file;
        } catch (IOException fault) {
            throw DiskFaults.cannotWrite(path().resolve(name), fault);
        }
    }

    /** Closes every file even if one fails, as all do on a full disk. */
    @Override
    public void close() {
        RuntimeException first = null;
        while (!opened.isEmpty()) {
            try {
                opened.remove(opened.size() - 1).close();
            } catch (IOException fault) {
                if (first == null) first = cannotWrite(fault);
            } catch (BadInputException fault) {
                if (first == null) first = fault;
            }
        }
        if (first != null) throw first;
    }

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, TextFile.BUFFER_BYTES);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}

package rastersim.export.trace.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import rastersim.export.DiskFaults;

/** Buffered UTF-8 text for one thread. A fault of the disk is thrown as the user will read it. */
public final class TextFile implements Appendable, Closeable {
    public static final int BUFFER_BYTES = 1 << 15;

    private final OutputStream out;
    private final Path shown;
    private final StringBuilder buffer = new StringBuilder();

    public TextFile(OutputStream out, Path shown) {
        this.out = out;
        this.shown = shown;
    }

    @Override
    public TextFile append(CharSequence text) {
        buffer.append(text);
        return flushIfFull();
    }

    @Override
    public TextFile append(CharSequence text, int start, int end) {
        buffer.append(text, start, end);
        return flushIfFull();
    }

    @Override
    public TextFile append(char character) {
        buffer.append(character);
        return flushIfFull();
    }

    public TextFile append(long number) {
        buffer.append(number);
        return flushIfFull();
    }

    public TextFile line(CharSequence text) {
        return append(text).append('\n');
    }

    /** Appends all the bytes of a stream. */
    public void copy(InputStream in) {
        flush();
        try {
            in.transferTo(out);
        } catch (IOException fault) {
            throw DiskFaults.cannotWrite(shown, fault);
        }
    }

    public void flush() {
        try {
            out.write(buffer.toString().getBytes(StandardCharsets.UTF_8));
            buffer.setLength(0);
        } catch (IOException fault) {
            throw DiskFaults.cannotWrite(shown, fault);
        }
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        }
    }

    private TextFile flushIfFull() {
        int length = buffer.length();
        if (length >= BUFFER_BYTES && !Character.isHighSurrogate(buffer.charAt(length - 1))) flush();
        return this;
    }
}

package rastersim.workload.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import rastersim.input.BadInputException;
import rastersim.input.InputFiles;

/** Streams a binary file, and knows the byte offset for messages. */
final class BinaryInput implements AutoCloseable {
    private final Path file;
    private final InputStream in;
    private final ByteBuffer buffer;
    private long bytesRead;

    BinaryInput(Path file, ByteOrder order) {
        this.file = file;
        this.in = InputFiles.open(file);
        this.buffer = ByteBuffer.allocate(65_536).order(order).flip();
    }

    /** A buffer from which at least the next few {@code bytes} can be taken. */
    ByteBuffer next(int bytes) {
        if (buffer.remaining() < bytes) refill();
        if (buffer.remaining() < bytes) throw fault("the file is cut short");
        return buffer;
    }

    void skip(int bytes) {
        for (int i = 0; i < bytes; i++) next(1).get();
    }

    long offset() {
        return bytesRead - buffer.remaining();
    }

    /** The file and the offset, as they start a message. */
    String place() {
        return file + ": byte " + offset();
    }

    BadInputException fault(String cause) {
        return new BadInputException(place() + ": " + cause);
    }

    private void refill() {
        try {
            buffer.compact();
            int count = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
            bytesRead += count;
            buffer.position(buffer.position() + count).flip();
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    @Override
    public void close() {
        InputFiles.close(in);
    }
}

package rastersim.workload.capture.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads the format's basic types. Each method throws {@link EOFException} where the bytes stop. */
final class ByteInput {
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int at;
    private int end;

    ByteInput(InputStream in) {
        this.in = in;
    }

    boolean isAtEnd() throws IOException {
        while (at == end) {
            int count = in.read(buffer, 0, buffer.length);
            if (count < 0) return true;
            at = 0;
            end = count;
        }
        return false;
    }

    int unsignedByte() throws IOException {
        if (at == end && isAtEnd()) throw new EOFException();
        return buffer[at++] & 0xFF;
    }

    /** Seven bits a byte, the lowest first; the top bit says that more follow. */
    long varint() throws IOException {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = unsignedByte();
            value |= (long) (next & 0x7F) << shift;
            if (next < 0x80) return value;
        }
        throw new DamageException("an integer has more than 64 bits");
    }

    /** A varint of at most {@code limit}. */
    int count(long limit, String what) throws IOException {
        return within(varint(), limit, what);
    }

    static int within(long value, long limit, String what) throws DamageException {
        if (value >= 0 && value <= limit) return (int) value;
        throw new DamageException(what + " is " + Long.toUnsignedString(value) + "; the limit is " + limit);
    }

    long littleEndian(int bytes) throws IOException {
        long value = 0;
        for (int i = 0; i < bytes; i++) value |= (long) unsignedByte() << (8 * i);
        return value;
    }

    /** The array grows as the bytes arrive, so that a false length takes no memory. */
    byte[] bytes(int length) throws IOException {
        byte[] bytes = new byte[Math.min(length, 1 << 20)];
        for (int filled = 0; filled < length; ) {
            if (isAtEnd()) throw new EOFException();
            if (filled == bytes.length) bytes = Arrays.copyOf(bytes, (int) Math.min(length, 4L * filled));
            int count = Math.min(end - at, bytes.length - filled);
            System.arraycopy(buffer, at, bytes, filled, count);
            at += count;
            filled += count;
        }
        return bytes;
    }

    void skip(int length) throws IOException {
        for (int left = length; left > 0; ) {
            if (isAtEnd()) throw new EOFException();
            int count = Math.min(end - at, left);
            at += count;
            left -= count;
        }
    }

    String string(int limit) throws IOException {
        return new String(bytes(count(limit, "a string's length")), StandardCharsets.UTF_8);
    }
}

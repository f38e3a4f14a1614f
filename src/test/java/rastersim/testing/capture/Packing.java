package rastersim.testing.capture;

import io.airlift.compress.snappy.SnappyCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;

/** The three containers of a capture. */
public enum Packing {
    SNAPPY,
    GZIP,
    BROTLI;

    /** Small, so that events run across chunks. */
    private static final int CHUNK_BYTES = 500;

    public byte[] pack(byte[] events) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (this == GZIP) return gzip(events);
        if (this == SNAPPY) out.writeBytes(new byte[] {'a', 't'});
        for (int at = 0; at < events.length; at += CHUNK_BYTES) {
            byte[] chunk = Arrays.copyOfRange(events, at, Math.min(events.length, at + CHUNK_BYTES));
            out.writeBytes(this == SNAPPY ? snappy(chunk) : brotli(chunk, at == 0));
        }
        if (this == BROTLI) out.write(0b11);
        return out.toByteArray();
    }

    private static byte[] gzip(byte[] events) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (GZIPOutputStream zipped = new GZIPOutputStream(out)) {
            zipped.write(events);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static byte[] snappy(byte[] chunk) {
        byte[] block = new byte[Integer.BYTES + 2 * CHUNK_BYTES];
        int length = new SnappyCompressor().compress(chunk, 0, chunk.length, block, Integer.BYTES, 2 * CHUNK_BYTES);
        ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN).putInt(length);
        return Arrays.copyOf(block, Integer.BYTES + length);
    }

    /** A meta-block that is not compressed. The first has a bit for the window's size before it. */
    private static byte[] brotli(byte[] chunk, boolean first) {
        int header = ((chunk.length - 1) << 3 | 1 << 19) << (first ? 1 : 0);
        return ByteBuffer.allocate(3 + chunk.length)
                .put(new byte[] {(byte) header, (byte) (header >> 8), (byte) (header >> 16)})
                .put(chunk)
                .array();
    }
}

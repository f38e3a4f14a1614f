package rastersim.export.trace.view;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import rastersim.export.trace.watch.CycleRange;
import rastersim.fixed.Bits;

/**
 * Named columns of integers, compressed as they grow, and the window of cycles that they cover. The window is cut short
 * when the page would become too large to pass round or too slow to open.
 *
 * <p>The bytes are one zlib stream of segments. A segment has a count of columns, and then for each a length and that
 * many bytes of it. Numbers have seven bits to a byte, the low ones first; a column has zigzag-coded differences.
 * {@code tape.js} reads this.
 */
final class Tape {
    /** Once compressed. In Base64 that is 12 MB. */
    private static final int MOST_BYTES = 9_000_000;

    /** The page has to unpack these, however well they compress. */
    private static final int MOST_PLAIN_BYTES = 40_000_000;

    private static final int SEGMENT_BYTES = 1 << 19;

    /** The window is never cut shorter, even if the picture that it starts from takes all the room. */
    private static final int FEWEST_CYCLES = 1000;

    /** The page counts the window's cycles in 32 bits. */
    private static final long MOST_CYCLES = 1 << 30;

    final long from;

    private final Map<String, Column> columns = new LinkedHashMap<>();
    private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    private final DeflaterOutputStream stream = new DeflaterOutputStream(compressed, true);
    private long to;
    private long plainBytes;
    private int pendingBytes;

    Tape(CycleRange range) {
        from = range.from();
        to = Math.min(range.to(), from + MOST_CYCLES);
    }

    /** One column. */
    final class Column {
        private final Bytes pending = new Bytes();
        private int last;

        void add(int value) {
            int step = value - last;
            last = value;
            pendingBytes += pending.add((step << 1) ^ (step >> 31));
            if (pendingBytes >= SEGMENT_BYTES) compressSegment();
        }

        /** Counted from the window's start. */
        void addCycle(long cycle) {
            add((int) Bits.clamp(cycle - from, -MOST_CYCLES, 2 * MOST_CYCLES - 1));
        }
    }

    private static final class Bytes {
        private byte[] bytes = new byte[16];
        private int length;

        /** Returns how many bytes the number took. */
        int add(int unsigned) {
            if (length + 5 > bytes.length) bytes = Arrays.copyOf(bytes, 2 * bytes.length);
            int start = length;
            int rest = unsigned;
            for (; (rest & ~0x7F) != 0; rest >>>= 7) bytes[length++] = (byte) (rest | 0x80);
            bytes[length++] = (byte) rest;
            return length - start;
        }

        void moveTo(OutputStream out) throws IOException {
            out.write(bytes, 0, length);
            length = 0;
        }
    }

    Column column(String name) {
        return columns.computeIfAbsent(name, unused -> new Column());
    }

    List<String> names() {
        return List.copyOf(columns.keySet());
    }

    /** The first cycle after the window, as far as is known. */
    long to() {
        return to;
    }

    boolean covers(long cycle) {
        return cycle >= from && cycle < to;
    }

    /** Ends the window before this cycle if the tape is full. */
    void cutIfFull(long cycle) {
        if (cycle >= from + FEWEST_CYCLES && fullness() >= 1) endBefore(cycle);
    }

    void endBefore(long cycle) {
        to = Math.min(to, cycle);
    }

    /** What is known only after the window's end may take a little more room. */
    boolean isOverfull() {
        return fullness() >= 1.15;
    }

    private double fullness() {
        return Math.max((double) compressed.size() / MOST_BYTES, (double) plainBytes / MOST_PLAIN_BYTES);
    }

    /** To be called once, after the last value. */
    byte[] finish() {
        compressSegment();
        try {
            stream.close();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return compressed.toByteArray();
    }

    private void compressSegment() {
        Bytes header = new Bytes();
        header.add(columns.size());
        try {
            for (Column column : columns.values()) {
                header.add(column.pending.length);
                header.moveTo(stream);
                column.pending.moveTo(stream);
            }
            stream.flush();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        plainBytes += pendingBytes;
        pendingBytes = 0;
    }
}

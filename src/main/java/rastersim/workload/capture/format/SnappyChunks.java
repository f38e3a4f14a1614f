package rastersim.workload.capture.format;

import io.airlift.compress.MalformedInputException;
import io.airlift.compress.snappy.SnappyDecompressor;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Unpacks chunks of a 32-bit length and a raw snappy block. Of a chunk that is cut short, it gives what is there. */
final class SnappyChunks extends InputStream {
    private static final int HEADER_BYTES = 5;

    private final InputStream in;
    private final SnappyDecompressor decompressor = new SnappyDecompressor();
    private byte[] chunk = new byte[0];
    private int at;
    private int end;
    private boolean cut;

    SnappyChunks(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        return fill() ? chunk[at++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] to, int offset, int length) throws IOException {
        if (!fill()) return -1;
        int count = Math.min(length, end - at);
        System.arraycopy(chunk, at, to, offset, count);
        at += count;
        return count;
    }

    private boolean fill() throws IOException {
        while (at == end) {
            if (cut) throw new EOFException();
            byte[] prefix = in.readNBytes(Integer.BYTES);
            if (prefix.length == 0) return false;
            if (prefix.length < Integer.BYTES) throw new EOFException();
            int length = checked(Integer.toUnsignedLong(
                    ByteBuffer.wrap(prefix).order(ByteOrder.LITTLE_ENDIAN).getInt()));
            if (length == 0) return false;
            byte[] block = in.readNBytes(length);
            cut = block.length < length;
            unpack(cut ? wholeElements(block) : block);
        }
        return true;
    }

    private void unpack(byte[] block) throws DamageException {
        try {
            int length = checked(SnappyDecompressor.getUncompressedLength(block, 0));
            if (chunk.length < length) chunk = new byte[length];
            end = decompressor.decompress(block, 0, block.length, chunk, 0, length);
            at = 0;
        } catch (MalformedInputException e) {
            throw new DamageException("a snappy chunk cannot be unpacked");
        }
    }

    private static int checked(long length) throws DamageException {
        return ByteInput.within(length, Limits.CHUNK_BYTES, "a snappy chunk's length");
    }

    /** A valid block of those literals and copies that are whole at the start of one that was cut. */
    private static byte[] wholeElements(byte[] block) throws DamageException {
        int first = 0;
        while (first < block.length && block[first] < 0) first++;
        first = Math.min(first + 1, block.length);
        int last = first;
        long unpacked = 0;
        while (last < block.length) {
            int kind = block[last] & 3;
            int field = (block[last] & 0xFF) >> 2;
            int extra = kind == 0 ? Math.max(0, field - 59) : 1 << (kind - 1);
            if (last + extra >= block.length) break;
            long length = kind == 1 ? 4 + (field & 7) : kind == 0 && extra > 0 ? 1 : field + 1;
            for (int i = 0; kind == 0 && i < extra; i++) length += (block[last + 1 + i] & 0xFFL) << (8 * i);
            long next = last + 1L + extra + (kind == 0 ? length : 0);
            if (next > block.length) break;
            last = (int) next;
            unpacked += length;
        }
        ByteBuffer mended = ByteBuffer.allocate(HEADER_BYTES + last - first);
        int length = checked(unpacked);
        for (int i = 0; i < HEADER_BYTES; i++) {
            mended.put((byte) ((length >> (7 * i) & 0x7F) | (i < HEADER_BYTES - 1 ? 0x80 : 0)));
        }
        return mended.put(block, first, last - first).array();
    }
}

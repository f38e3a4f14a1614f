package rastersim.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Decodes UTF-8, and any byte that is not UTF-8 as Windows-1252, so that legacy text needs no second pass. */
final class LenientUtf8Reader extends Reader {
    private static final Charset LEGACY = Charset.forName("windows-1252");
    private static final int BUFFER_SIZE = 16_384;

    private final InputStream in;
    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE);
    // A byte gives at most one char, so this never overflows.
    private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
    private boolean ended;

    LenientUtf8Reader(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) return -1;
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    private void decodeMore() throws IOException {
        byte[] chunk = in.readNBytes(bytes.remaining());
        ended = chunk.length == 0;
        bytes.put(chunk).flip();
        chars.clear();
        decode(decoder, bytes, chars, ended);
        bytes.compact();
        chars.flip();
    }

    /** The text that this reader makes of these bytes. */
    static String decode(byte[] bytes) {
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        decode(StandardCharsets.UTF_8.newDecoder(), ByteBuffer.wrap(bytes), chars, true);
        return chars.flip().toString();
    }

    private static void decode(CharsetDecoder utf8, ByteBuffer from, CharBuffer to, boolean last) {
        while (utf8.decode(from, to, last).isError()) to.put(new String(new byte[] {from.get()}, LEGACY));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

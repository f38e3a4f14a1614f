package rastersim.workload.capture.format;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.brotli.dec.BrotliInputStream;

/** Unpacks any of the three containers. Reading throws {@link EOFException} where one is cut short. */
final class Container {
    private static final int BUFFER_BYTES = 1 << 16;

    private Container() {}

    /** The caller closes {@code file}, after what this returns. */
    static InputStream unpack(InputStream file) throws IOException {
        PushbackInputStream in = new PushbackInputStream(new BufferedInputStream(file, BUFFER_BYTES), 2);
        byte[] magic = in.readNBytes(2);
        if (Arrays.equals(magic, new byte[] {'a', 't'})) return new SnappyChunks(in);
        in.unread(magic);
        boolean gzip = Arrays.equals(magic, new byte[] {0x1F, (byte) 0x8B});
        return gzip ? new GZIPInputStream(in, BUFFER_BYTES) : new Brotli(in);
    }

    /** Brotli has no magic number. Its decoder tells a cut from damage only by where it stops. */
    private static final class Brotli extends FilterInputStream {
        private final InputStream packed;

        Brotli(InputStream packed) throws IOException {
            super(new BrotliInputStream(packed));
            this.packed = packed;
        }

        @Override
        public int read(byte[] to, int offset, int length) throws IOException {
            try {
                return in.read(to, offset, length);
            } catch (IOException | IndexOutOfBoundsException | IllegalStateException e) {
                throw packed.read() < 0 ? new EOFException() : new ZipException("the brotli stream cannot be unpacked");
            }
        }
    }
}

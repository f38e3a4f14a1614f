package rastersim.workload.image;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Prepares a WebP file for its decoder, which applies colour profiles and may not notice a short file. */
final class WebpChunks {
    private static final int RIFF_HEADER_BYTES = 8;
    private static final int FIRST_CHUNK = 12;

    /** "VP8X", the chunk that lists an extended file's features. */
    private static final int EXTENDED = 0x58385056;

    private static final int FEATURES = 20;
    private static final int HAS_PROFILE = 0x20;

    /** The decoder reads a few bytes ahead. */
    private static final int MOST_READS_PAST_END = 1024;

    private WebpChunks() {}

    /** The decoder takes zeros from beyond the end of a damaged file, for minutes on end, unless it is stopped. */
    static ImageInputStream stream(byte[] file) throws IOException {
        return new MemoryCacheImageInputStream(new ByteArrayInputStream(withoutProfile(file))) {
            private int readsPastEnd;

            @Override
            public int read() throws IOException {
                int value = super.read();
                if (value < 0 && ++readsPastEnd > MOST_READS_PAST_END) throw new IOException("the file is cut short");
                return value;
            }
        };
    }

    private static byte[] withoutProfile(byte[] file) throws IOException {
        ByteBuffer copy = ByteBuffer.wrap(file.clone()).order(ByteOrder.LITTLE_ENDIAN);
        // The size counts a last byte of padding, which some writers leave out.
        if (file.length <= FEATURES || Integer.toUnsignedLong(copy.getInt(4)) > file.length - RIFF_HEADER_BYTES + 1) {
            throw new IOException("the file is cut short");
        }
        if (copy.getInt(FIRST_CHUNK) == EXTENDED) copy.put(FEATURES, (byte) (file[FEATURES] & ~HAS_PROFILE));
        return copy.array();
    }
}

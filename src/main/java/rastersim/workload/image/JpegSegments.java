package rastersim.workload.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Prepares a JPEG file for the JDK's decoder, which applies colour profiles and pads a short file with grey. */
final class JpegSegments {
    private static final int MARKER = 0xFF;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int START_OF_SCAN = 0xDA;
    private static final int COLOR_PROFILE = 0xE2;

    private JpegSegments() {}

    static byte[] withoutProfiles(byte[] file) throws IOException {
        ByteArrayOutputStream kept = new ByteArrayOutputStream(file.length);
        kept.write(file, 0, 2);
        int at = 2;
        while (at + 4 <= file.length && !isMarker(file, at, START_OF_SCAN)) {
            if ((file[at] & 0xFF) != MARKER || isMarker(file, at, MARKER)) {
                at++; // Padding.
                continue;
            }
            int length = Math.min(2 + (((file[at + 2] & 0xFF) << 8) | (file[at + 3] & 0xFF)), file.length - at);
            if (!isMarker(file, at, COLOR_PROFILE)) kept.write(file, at, length);
            at += length;
        }
        kept.write(file, at, file.length - at);
        for (; at + 1 < file.length; at++) {
            if (isMarker(file, at, END_OF_IMAGE)) return kept.toByteArray();
        }
        throw new IOException("the file is cut short");
    }

    private static boolean isMarker(byte[] file, int at, int code) {
        return (file[at] & 0xFF) == MARKER && (file[at + 1] & 0xFF) == code;
    }
}

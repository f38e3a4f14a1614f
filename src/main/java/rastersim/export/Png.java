package rastersim.export;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import rastersim.analysis.Image;

/** Encodes 8-bit RGB PNG. ImageIO weighs five filters for every row; one fixed filter is several times as quick. */
public final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte[] RGB8_NOT_INTERLACED = {8, 2, 0, 0, 0};
    private static final byte FILTER_UP = 2;
    private static final int QUICK_LEVEL = 3;

    private Png() {}

    public static byte[] encode(Image image) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13);
        header.putInt(image.size().width()).putInt(image.size().height()).put(RGB8_NOT_INTERLACED);
        chunk(file, "IHDR", header.array());
        chunk(file, "IDAT", compress(image));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static byte[] compress(Image image) {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(QUICK_LEVEL);
        byte[] buffer = new byte[1 << 16];
        byte[] filtered = new byte[1 + 3 * image.size().width()];
        filtered[0] = FILTER_UP;
        for (int y = 0; y < image.size().height(); y++) {
            subtractRowAbove(image, y, filtered);
            deflater.setInput(filtered);
            while (!deflater.needsInput()) compressed.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.finish();
        while (!deflater.finished()) compressed.write(buffer, 0, deflater.deflate(buffer));
        deflater.end();
        return compressed.toByteArray();
    }

    private static void subtractRowAbove(Image image, int y, byte[] filtered) {
        int width = image.size().width();
        int[] pixels = image.pixels();
        for (int x = 0, at = y * width; x < width; x++, at++) {
            int above = y == 0 ? 0 : pixels[at - width];
            filtered[3 * x + 1] = (byte) ((pixels[at] >> 16) - (above >> 16));
            filtered[3 * x + 2] = (byte) ((pixels[at] >> 8) - (above >> 8));
            filtered[3 * x + 3] = (byte) (pixels[at] - above);
        }
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, data.length + 4);
        file.writeBytes(chunk.putInt((int) crc.getValue()).array());
    }
}

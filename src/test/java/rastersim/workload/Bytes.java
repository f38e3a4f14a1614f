package rastersim.workload;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.imageio.ImageIO;

/** Builds small binary files, little-endian unless told otherwise. */
public final class Bytes {
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

    public Bytes order(ByteOrder order) {
        buffer.order(order);
        return this;
    }

    public Bytes text(String text) {
        return raw(text.getBytes(StandardCharsets.UTF_8));
    }

    public Bytes raw(byte[] bytes) {
        buffer.put(bytes);
        return this;
    }

    public Bytes bytes(int... values) {
        for (int value : values) buffer.put((byte) value);
        return this;
    }

    public Bytes shorts(int... values) {
        for (int value : values) buffer.putShort((short) value);
        return this;
    }

    public Bytes ints(int... values) {
        for (int value : values) buffer.putInt(value);
        return this;
    }

    public Bytes floats(double... values) {
        for (double value : values) buffer.putFloat((float) value);
        return this;
    }

    public Bytes doubles(double... values) {
        for (double value : values) buffer.putDouble(value);
        return this;
    }

    public byte[] toArray() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    /** A binary STL file up to its first facet. */
    public static Bytes stl(String title, int facets) {
        return new Bytes()
                .raw(Arrays.copyOf(title.getBytes(StandardCharsets.ISO_8859_1), 80))
                .ints(facets);
    }

    public static byte[] glb(String json, byte[] binary) {
        String padded = json + " ".repeat(-json.length() & 3);
        return new Bytes()
                .text("glTF")
                .ints(2, 28 + padded.length() + binary.length, padded.length())
                .text("JSON" + padded)
                .ints(binary.length)
                .text("BIN\0")
                .raw(binary)
                .toArray();
    }

    /** A PNG file of 0xAARRGGBB pixels, from the top row down. */
    public static byte[] png(int width, int... pixels) {
        BufferedImage image = new BufferedImage(width, pixels.length / width, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, image.getHeight(), pixels, 0, width);
        return encode(image, "png");
    }

    public static byte[] encode(BufferedImage image, String format) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ImageIO.write(image, format, out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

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

    /** The header of a TGA file that has no palette. */
    public static Bytes tga(int type, int width, int height, int bits, int descriptor) {
        return new Bytes()
                .bytes(0, 0, type, 0, 0, 0, 0, 0)
                .shorts(0, 0, width, height)
                .bytes(bits, descriptor);
    }

    /** A run-length coded 2x1 TGA file up to its first packet. Colour 5 is red, and 6 is green. */
    public static Bytes paletteTga() {
        return new Bytes()
                .bytes(2, 1, 9)
                .shorts(5, 2)
                .bytes(24)
                .shorts(0, 0, 2, 1)
                .bytes(8, 0)
                .text("id")
                .bytes(0, 0, 255, 0, 255, 0);
    }

    /** A lossless WebP file of one colour: each of its five prefix codes has one symbol, so pixels take no bits. */
    public static byte[] webp(int width, int height, int argb) {
        long codes = 0;
        int[] symbols = {argb >> 8, argb >> 16, argb, argb >> 24, 0};
        for (int i = 0; i < symbols.length; i++) codes |= (0b101L | (symbols[i] & 0xFF) << 3) << (3 + 11 * i);
        return new Bytes()
                .text("RIFF")
                .ints(26)
                .text("WEBPVP8L")
                .ints(13)
                .bytes(0x2F)
                .ints(width - 1 | (height - 1) << 14 | 1 << 28)
                .ints((int) codes, (int) (codes >> 32))
                .bytes(0)
                .toArray();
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

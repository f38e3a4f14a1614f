package rastersim.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import rastersim.analysis.Image;
import rastersim.command.Size;
import rastersim.input.Excerpt;

/** Netpbm's pixmap: written as binary (P6), read as binary or text (P3), which is what test benches print. */
final class Ppm {
    private final InputStream in;

    private Ppm(InputStream in) {
        this.in = in;
    }

    static void write(Image image, OutputStream out) throws IOException {
        Size size = image.size();
        out.write(("P6\n" + size.width() + " " + size.height() + "\n255\n").getBytes(StandardCharsets.US_ASCII));
        byte[] row = new byte[3 * size.width()];
        for (int y = 0; y < size.height(); y++) out.write(image.row(y, row));
    }

    /** Reads what follows the two bytes "P3" or "P6". */
    static Image read(InputStream in, boolean binary) throws IOException {
        Ppm file = new Ppm(in);
        Size size = file.size();
        int max = file.number();
        if (max < 1 || max > 65_535) throw new IOException("the largest value must be 1 to 65535, not " + max);
        IntStream.Builder pixels = IntStream.builder(); // grows with the data, whatever the header claims
        for (int at = 0; at < size.width() * size.height(); at++) {
            int pixel = 0;
            for (int channel = 0; channel < 3; channel++) {
                int value = binary ? file.binary(max) : file.number();
                if (value > max) {
                    throw new IOException("pixel " + at + " holds " + value + ", above the largest, " + max);
                }
                pixel = pixel << 8 | (value * 255 + max / 2) / max;
            }
            pixels.add(pixel);
        }
        return new Image(size, pixels.build().toArray());
    }

    private Size size() throws IOException {
        Size size = new Size(number(), number());
        if (Math.min(size.width(), size.height()) < 1 || Math.max(size.width(), size.height()) > Size.MAX_SIDE) {
            throw new IOException("the size is " + size + ", but a side must be 1 to " + Size.MAX_SIDE);
        }
        return size;
    }

    private int binary(int max) throws IOException {
        return max < 256 ? required() : required() << 8 | required();
    }

    /** Reads a decimal number and the one white-space character after it. */
    private int number() throws IOException {
        int next = required();
        while (Character.isWhitespace(next) || next == '#') next = next == '#' ? endOfComment() : required();
        int value = 0;
        for (; next >= 0 && next != '#' && !Character.isWhitespace(next); next = in.read()) {
            if (next < '0' || next > '9') {
                throw new IOException("expected a digit, not " + Excerpt.of(Character.toString(next)));
            }
            if (value > 99_999_999) throw new IOException("a number is too long");
            value = 10 * value + next - '0';
        }
        if (next == '#') endOfComment();
        return value;
    }

    private int endOfComment() throws IOException {
        int next = in.read();
        while (next >= 0 && next != '\n' && next != '\r') next = in.read();
        return '\n';
    }

    private int required() throws IOException {
        int next = in.read();
        if (next < 0) throw new IOException("the file ends before its last pixel");
        return next;
    }
}

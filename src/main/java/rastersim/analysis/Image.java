package rastersim.analysis;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import rastersim.command.Size;
import rastersim.datapath.Frame;

/**
 * An opaque picture.
 *
 * @param pixels 0xRRGGBB, row by row from the top; the high byte is ignored
 */
public record Image(Size size, int[] pixels) {
    /** Shares the frame's array. */
    public static Image of(Frame frame) {
        return new Image(frame.size(), frame.color());
    }

    /** Shares the array of a {@code TYPE_INT_RGB} canvas. */
    public static Image of(BufferedImage canvas) {
        int[] pixels = ((DataBufferInt) canvas.getRaster().getDataBuffer()).getData();
        return new Image(new Size(canvas.getWidth(), canvas.getHeight()), pixels);
    }

    /** The hash of the red, green and blue bytes, in the order of a PPM file. */
    public String sha256() {
        Sha256 hash = new Sha256();
        byte[] row = new byte[3 * size.width()];
        for (int y = 0; y < size.height(); y++) hash.add(row(y, row));
        return hash.hex();
    }

    /** Fills {@code bytes} with a row's red, green and blue. */
    public byte[] row(int y, byte[] bytes) {
        int start = y * size.width();
        for (int x = 0; x < size.width(); x++) {
            int pixel = pixels[start + x];
            bytes[3 * x] = (byte) (pixel >> 16);
            bytes[3 * x + 1] = (byte) (pixel >> 8);
            bytes[3 * x + 2] = (byte) pixel;
        }
        return bytes;
    }
}

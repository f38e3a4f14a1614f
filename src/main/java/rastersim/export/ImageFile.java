package rastersim.export;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import rastersim.command.Size;
import rastersim.input.BadInputException;
import rastersim.input.InputFiles;

/** Reads a PNG or PPM file, told apart by content. */
public final class ImageFile {
    private ImageFile() {}

    public static Image read(Path file) {
        try (InputStream in = new BufferedInputStream(InputFiles.open(file))) {
            in.mark(2);
            String magic = new String(in.readNBytes(2), StandardCharsets.ISO_8859_1);
            if (magic.equals("P3") || magic.equals("P6")) return Ppm.read(in, magic.equals("P6"));
            if (!magic.equals("\u0089P")) throw new IOException("neither a PNG nor a PPM (P3, P6) image");
            in.reset();
            return png(in);
        } catch (IOException fault) {
            throw new BadInputException(file + ": " + fault.getMessage(), fault);
        }
    }

    static Size checked(int width, int height) throws IOException {
        if (Math.min(width, height) < 1 || Math.max(width, height) > Size.MAX_SIDE) {
            throw new IOException("the size is " + width + "x" + height + ", but a side must be 1 to " + Size.MAX_SIDE);
        }
        return new Size(width, height);
    }

    private static Image png(InputStream in) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
            reader.setInput(stream, true, true);
            Size size = checked(reader.getWidth(0), reader.getHeight(0));
            return new Image(size, pixels(reader.read(0), size));
        } catch (IOException | RuntimeException fault) { // the JDK's decoder throws both on damaged files
            if (fault.getCause() instanceof OutOfMemoryError heap) throw heap;
            throw new IOException("not a readable PNG: " + fault.getMessage(), fault);
        } finally {
            reader.dispose();
        }
    }

    private static int[] pixels(BufferedImage image, Size size) {
        if (image.getColorModel().getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            return image.getRGB(0, 0, size.width(), size.height(), null, 0, size.width());
        }
        // getRGB would take grey levels for linear light, and brighten them.
        int[] grey = image.getRaster().getSamples(0, 0, size.width(), size.height(), 0, (int[]) null);
        int max = (1 << image.getSampleModel().getSampleSize(0)) - 1;
        Arrays.setAll(grey, at -> (grey[at] * 255 + max / 2) / max * 0x010101);
        return grey;
    }
}

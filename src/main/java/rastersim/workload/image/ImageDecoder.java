package rastersim.workload.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import rastersim.command.Texture;
import rastersim.input.BadInputException;
import rastersim.input.InputFiles;

/** Decodes images to the values that they store, as a game uploads them: no gamma and no colour profile applies. */
public final class ImageDecoder {
    /** The end of a message about an image that {@link #isKnownFormat} turns down. */
    public static final String UNKNOWN_FORMAT = "is not a PNG, JPEG, TGA, WebP, BMP, GIF or TIFF image";

    /** Deflate packs at most 1032 bytes, of 8 pixels each, into one. */
    private static final long MAX_PIXELS_PER_BYTE = 10_000;

    private ImageDecoder() {}

    public static TextureImage read(Path file) {
        return decode(file.normalize().toString(), InputFiles.readAll(file));
    }

    public static boolean isKnownFormat(byte[] bytes) {
        return TgaDecoder.isTga(bytes) || ImageIO.getImageReaders(stream(bytes)).hasNext();
    }

    public static TextureImage decode(String name, byte[] bytes) {
        try {
            if (!TgaDecoder.isTga(bytes)) return withImageIo(name, bytes);
            TgaDecoder tga = new TgaDecoder(bytes);
            checkSides(name, tga.width, tga.height);
            return new TextureImage(name, tga.width, tga.height, tga.texels());
        } catch (IOException e) {
            // The JDK's decoders wrap a full heap in an IOException.
            if (e.getCause() instanceof OutOfMemoryError full) throw full;
            String cause = Objects.requireNonNullElse(e.getMessage(), "it is damaged");
            throw new BadInputException(name + ": the image cannot be decoded: " + cause, e);
        }
    }

    private static TextureImage withImageIo(String name, byte[] bytes) throws IOException {
        Iterator<ImageReader> readers = ImageIO.getImageReaders(stream(bytes));
        if (!readers.hasNext()) throw new BadInputException(name + ": " + UNKNOWN_FORMAT);
        ImageReader reader = readers.next();
        try {
            String format = reader.getFormatName().toLowerCase(Locale.ROOT);
            reader.setInput(withoutProfiles(format, bytes), true, true);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            checkSides(name, width, height);
            // WebP holds a plain image of any size in a few bytes.
            if (!format.equals("webp") && (long) width * height > MAX_PIXELS_PER_BYTE * bytes.length) {
                throw new IOException("the file is cut short: it cannot hold " + width + "x" + height + " pixels");
            }
            return new TextureImage(name, width, height, texels(reader.read(0)));
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            // These decoders meet damage with unchecked exceptions.
            throw new IOException(e.getMessage(), e);
        } finally {
            reader.dispose();
        }
    }

    private static ImageInputStream withoutProfiles(String format, byte[] bytes) throws IOException {
        return switch (format) {
            case "jpeg" -> stream(JpegSegments.withoutProfiles(bytes));
            case "webp" -> WebpChunks.stream(bytes);
            default -> stream(bytes);
        };
    }

    private static void checkSides(String name, int width, int height) {
        if (Math.max(width, height) > Texture.MAX_SIDE) {
            throw new BadInputException(
                    name + ": is " + width + "x" + height + " pixels; the limit is " + Texture.MAX_SIDE + " a side");
        }
    }

    private static ImageInputStream stream(byte[] bytes) {
        return new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes));
    }

    private static int[] texels(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        int[] texels = new int[width * height];
        for (int y = 0; y < height; y++) {
            int start = (height - 1 - y) * width;
            if (hasPlainSamples(image.getColorModel())) copySamples(image, y, texels, start);
            else image.getRGB(0, y, width, 1, texels, start, width);
        }
        return texels;
    }

    /** For these {@code getRGB} would convert, and so brighten a grey image. */
    private static boolean hasPlainSamples(ColorModel model) {
        int space = model.getColorSpace().getType();
        return model instanceof ComponentColorModel
                && model.getTransferType() <= DataBuffer.TYPE_USHORT
                && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB);
    }

    private static void copySamples(BufferedImage image, int y, int[] texels, int start) {
        ColorModel model = image.getColorModel();
        int bands = model.getNumComponents();
        int step = model.getNumColorComponents() == 1 ? 0 : 1;
        int full = (1 << model.getComponentSize(0)) - 1;
        int[] row = image.getRaster().getPixels(0, y, image.getWidth(), 1, (int[]) null);
        if (full != 255) {
            for (int i = 0; i < row.length; i++) row[i] = (row[i] * 255 + full / 2) / full;
        }
        for (int x = 0, at = 0; x < image.getWidth(); x++, at += bands) {
            int alpha = model.hasAlpha() ? row[at + bands - 1] : 255;
            texels[start + x] = (alpha << 24) | (row[at] << 16) | (row[at + step] << 8) | row[at + 2 * step];
        }
    }
}

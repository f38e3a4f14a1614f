package rastersim.export;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import rastersim.analysis.Image;
import rastersim.command.Size;
import rastersim.input.BadInputException;
import rastersim.input.InputFiles;
import rastersim.workload.image.ImageDecoder;
import rastersim.workload.image.TextureImage;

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
            return png(file, in.readAllBytes());
        } catch (IOException fault) {
            throw new BadInputException(file + ": " + fault.getMessage(), fault);
        }
    }

    private static Image png(Path file, byte[] bytes) throws IOException {
        if (!ImageDecoder.isKnownFormat(bytes)) throw new IOException("not a readable PNG: its signature is damaged");
        TextureImage fromBottom = ImageDecoder.decode(file.toString(), bytes);
        int width = fromBottom.width();
        int[] pixels = new int[fromBottom.texels().length];
        Arrays.setAll(
                pixels,
                at -> fromBottom.texels()[(fromBottom.height() - 1 - at / width) * width + at % width] & 0xffffff);
        return new Image(new Size(width, fromBottom.height()), pixels);
    }
}

package rastersim.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.analysis.Image;
import rastersim.command.Size;
import rastersim.config.Choices.ColorFormat;
import rastersim.datapath.Frame;
import rastersim.input.BadInputException;

class ImagesTest {
    private static final Frame TWO_PIXELS = new Frame(
            1, new Size(2, 1), new int[] {0x80ff0010, 0xff00ff00}, new int[] {0x1a2b3, 0x3ffff}, 18, new int[0]);

    @TempDir
    Path folder;

    private static String written(FrameFormat format, ColorFormat colors) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(TWO_PIXELS, colors, out);
        return out.toString(ISO_8859_1);
    }

    private Image read(String bytes) throws IOException {
        return ImageFile.read(Files.writeString(folder.resolve("image"), bytes, ISO_8859_1));
    }

    @Test
    void theJdkDecodesOurPngToTheSamePixels() throws IOException {
        int[] noise =
                new Random(1).ints(301 * 200).map(pixel -> pixel | 0xff000000).toArray();
        BufferedImage decoded =
                ImageIO.read(new ByteArrayInputStream(Png.encode(new Image(new Size(301, 200), noise))));
        assertThat(decoded.getRGB(0, 0, 301, 200, null, 0, 301)).isEqualTo(noise);
    }

    @Test
    void aPngIsReadWithItsRowsFromTheTop() throws IOException {
        Image image = new Image(new Size(2, 3), new int[] {1, 2, 3, 4, 5, 6});
        Image read = read(new String(Png.encode(image), ISO_8859_1));
        assertThat(read.size()).isEqualTo(image.size());
        assertThat(read.pixels()).isEqualTo(image.pixels());
    }

    @Test
    void hexWordsAreAsWideAsTheBuffer() throws IOException {
        assertThat(written(FrameFormat.COLOR_HEX, ColorFormat.RGBA8888)).endsWith("top\nff001080\n00ff00ff\n");
        assertThat(written(FrameFormat.COLOR_HEX, ColorFormat.RGB565)).endsWith("top\nf802\n07e0\n");
        assertThat(written(FrameFormat.DEPTH_HEX, ColorFormat.RGB565)).endsWith("top\n1a2b3\n3ffff\n");
    }

    @Test
    void rawDepthIsLittleEndianAndPpmIsBinary() throws IOException {
        assertThat(written(FrameFormat.DEPTH_RAW, ColorFormat.RGBA8888)).isEqualTo("\u00b3\u00a2\1\0\u00ff\u00ff\3\0");
        assertThat(written(FrameFormat.COLOR_PPM, ColorFormat.RGBA8888))
                .isEqualTo("P6\n2 1\n255\n\u00ff\0\u0010\0\u00ff\0");
    }

    @Test
    void ppmIsReadInTextAndBinaryAtAnyDepth() throws IOException {
        assertThat(read("P3\r\n# by a test bench\r\n2 1 15\r\n15 0 1  0 15 0").pixels())
                .containsExactly(0xff0011, 0x00ff00);
        assertThat(read("P6 1 1 65535\n\u00ff\u00ff\0\0\u0080\u0080").pixels()).containsExactly(0xff0080);
        assertThat(read("P6 1 1 255\n\n #").pixels()).containsExactly(0x0a2023);
    }

    @Test
    void greyPngLevelsAreKeptAsTheyAre() throws IOException {
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(0, 0, 0, 0x40);
        ImageIO.write(grey, "png", folder.resolve("grey.png").toFile());
        assertThat(ImageFile.read(folder.resolve("grey.png")).pixels()).containsExactly(0x404040);
    }

    @ParameterizedTest
    @CsvSource({
        "P6 16000 16000 255 abc, ends before its last pixel",
        "P3 99999 1 255, a side must be 1 to",
        "P3 1 1 15 16 0 0, above the largest",
        "P3 1 1 255 x x x, expected a digit",
        "GIF89a, neither a PNG nor a PPM",
        "\u0089PNG cut, not a readable PNG"
    })
    void aDamagedImageIsRefusedWithItsCause(String bytes, String cause) {
        assertThatThrownBy(() -> read(bytes))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void differenceCountsPixelsBeyondTheTolerance() {
        Size size = new Size(2, 2);
        Image a = new Image(size, new int[4]);
        Image b = new Image(size, new int[] {0xff000000, 0x000003, 0x040000, 0});
        ImageDifference difference = ImageDifference.between(a, b, 3);
        assertThat(difference.differing()).isEqualTo(1);
        assertThat(difference.first()).isEqualTo(2);
        assertThat(difference.largestError()).isEqualTo(4);
        assertThat(difference.psnr()).isCloseTo(20 * Math.log10(255 / Math.sqrt((9 + 16) / 12.0)), within(1e-9));
        assertThat(difference.picture(a, b, 3).pixels()).containsExactly(0, 0, 0xffff00, 0);
    }

    @Test
    void depthIsStretchedOverTheRangeInUse() {
        Frame frame = new Frame(1, new Size(3, 1), new int[3], new int[] {0xf0000000, 0xf0000002, -1}, 32, new int[0]);
        assertThat(Arrays.stream(FramePictures.depth(frame).pixels()).map(pixel -> pixel & 255))
                .containsExactly(255, 40, 0);
    }
}

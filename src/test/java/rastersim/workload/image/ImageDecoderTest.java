package rastersim.workload.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import rastersim.command.Texture;
import rastersim.workload.Bytes;
import rastersim.workload.FileFixture;

class ImageDecoderTest extends FileFixture {
    private static byte[] grey(int type, int sample, String format) {
        BufferedImage image = new BufferedImage(1, 1, type);
        image.getRaster().setSample(0, 0, 0, sample);
        return Bytes.encode(image, format);
    }

    @Test
    void rowsRunFromTheBottomAndAlphaIsNotPremultiplied() {
        assertThat(ImageDecoder.decode("a", Bytes.png(2, RED, GREEN, 0x400000FF, WHITE))
                        .texels())
                .containsExactly(0x400000FF, WHITE, RED, GREEN);
    }

    @Test
    void greyKeepsItsStoredValue() {
        assertThat(ImageDecoder.decode("a", grey(BufferedImage.TYPE_BYTE_GRAY, 0x40, "png"))
                        .texels())
                .containsExactly(0xFF404040);
        assertThat(ImageDecoder.decode("a", grey(BufferedImage.TYPE_USHORT_GRAY, 0x4040, "png"))
                        .texels())
                .containsExactly(0xFF404040);
        assertThat(ImageDecoder.decode("a", grey(BufferedImage.TYPE_BYTE_GRAY, 0x40, "jpeg"))
                        .texels())
                .containsExactly(0xFF404040);
    }

    @Test
    void aJpegColourProfileIsNotApplied() {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 0x404040);
        byte[] plain = Bytes.encode(image, "jpeg");
        byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        int afterJfif = 20;
        byte[] tagged = new Bytes()
                .order(ByteOrder.BIG_ENDIAN)
                .raw(Arrays.copyOf(plain, afterJfif))
                .shorts(0xFFE2, 16 + profile.length)
                .text("ICC_PROFILE\0")
                .bytes(1, 1)
                .raw(profile)
                .raw(Arrays.copyOfRange(plain, afterJfif, plain.length))
                .toArray();
        assertThat(ImageDecoder.decode("a", tagged).texels()).containsExactly(0xFF404040);
    }

    @Test
    void aShortOrOversizedOrForeignImageIsRefused() {
        byte[] jpeg = grey(BufferedImage.TYPE_BYTE_GRAY, 0x40, "jpeg");
        assertRefused(() -> ImageDecoder.decode("a.jpg", Arrays.copyOf(jpeg, jpeg.length - 3)), "a.jpg", "cut short");
        assertRefused(() -> ImageDecoder.decode("a.png", claiming(16_385, 1)), "16385x1", "the limit is 16384");
        assertRefused(() -> ImageDecoder.decode("a.png", claiming(16_384, 16_384)), "cannot hold 16384x16384");
        assertRefused(() -> ImageDecoder.decode("a.dds", "DDS and so on".getBytes(UTF_8)), "a.dds", "not a PNG");
    }

    @Test
    void aWebpImageKeepsItsAlphaAndIsRefusedWhenCut() {
        byte[] webp = Bytes.webp(1, 2, 0x80123456);
        assertThat(ImageDecoder.decode("a.webp", webp).texels()).containsExactly(0x80123456, 0x80123456);
        assertRefused(() -> ImageDecoder.decode("a.webp", Arrays.copyOf(webp, webp.length - 4)), "a.webp", "cut short");
    }

    @Test
    void aWebpImageWhosePixelsAreMissingIsRefused() {
        // Green has two symbols and the other four codes one, so each pixel needs a bit that the file does not have.
        long codes = (0b111L | 1 << 11 | 0x1111L << 19) << 3;
        byte[] webp = ByteBuffer.wrap(Bytes.webp(256, 256, 0))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(25, codes)
                .array();
        assertRefused(() -> ImageDecoder.decode("a.webp", webp), "a.webp", "cut short");
    }

    private static byte[] claiming(int width, int height) {
        return ByteBuffer.wrap(Bytes.png(1, RED))
                .putInt(16, width)
                .putInt(20, height)
                .array();
    }

    @Test
    void aMipmapTexelIsABilinearSampleAtItsCentre() {
        assertThat(Mipmaps.of(new TextureImage("even", 2, 2, new int[] {0, 40, 80, 120}))
                        .get(1)
                        .texels())
                .containsExactly(60);
        // The centres of two texels fall at 0.75 and 3.25 among the five.
        List<Texture.Level> levels = Mipmaps.of(new TextureImage("odd", 5, 1, new int[] {0, 40, 255, 80, 160}));
        assertThat(levels).extracting(Texture.Level::width).containsExactly(5, 2, 1);
        assertThat(levels.get(1).texels()).containsExactly(30, 100);
    }
}

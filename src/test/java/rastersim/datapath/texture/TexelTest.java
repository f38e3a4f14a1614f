package rastersim.datapath.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rastersim.config.Choices.ColorFormat;
import rastersim.datapath.Frame;
import rastersim.datapath.StoredColor;
import rastersim.fixed.Rounding;
import rastersim.testing.Traces;

/** Which texel a sample takes, and what a narrow format leaves of it. */
class TexelTest {
    /** The quad starts half a pixel early, so that every {@code zoom}th sample lies exactly on a texel's border. */
    @ParameterizedTest
    @CsvSource({
        "3,2,1,repeat",
        "5,3,1,clamp",
        "7,4,3,repeat",
        "11,1,2,mirror",
        "100,3,1,clamp",
        "255,2,4,repeat",
        "3,1,600,repeat",
        "16,3,20,mirror",
        "1999,1,1,repeat"
    })
    void anImageAtAWholeMultipleOfItsSizeComesOutAsEvenBlocks(int side, int zoom, int repeats, String wrap) {
        int width = side * zoom * repeats;
        String texture = Traces.texture(
                side, IntStream.range(0, side).map(i -> 0xFF00_0000 | i).toArray());
        Frame frame = Traces.render(Traces.pixels(width, 2) + "texture " + texture + " nearest " + wrap
                + ";translate 0.5 0 0;matrix texture;scale " + repeats + " 1 1;" + Traces.layer(width, 2, 0.5));
        for (int x = 0; x < 2 * width; x++) {
            int block = x % width / zoom;
            boolean mirrored = wrap.equals("mirror") && block / side % 2 == 1;
            assertThat(frame.color()[x] & 0xFF_FFFF)
                    .as("pixel %d", x)
                    .isEqualTo(mirrored ? side - 1 - block % side : block % side);
        }
    }

    /** Of 0x90, 0x5A, 0xC3 and an alpha of 0x70, each format keeps the nearest step, and repeats its bits. */
    @ParameterizedTest
    @CsvSource({"rgba8888, 70905AC3", "rgb565, FF9459C6", "rgba4444, 778855BB", "rgba5551, 00945AC6"})
    void aTexelKeepsTheBitsOfItsFormat(String format, String expected) {
        String trace = "size 1 1;texture " + Traces.texture(1, 0x70905AC3) + ";" + Traces.draw("points", 0, 0);
        assertThat(Traces.render(trace, "texture.format=" + format).color())
                .containsExactly(Integer.parseUnsignedInt(expected, 16));
        assertThat(Traces.render(trace, "precision.color_format=" + format).color())
                .containsExactly(Integer.parseUnsignedInt(expected, 16));
    }

    @ParameterizedTest
    @EnumSource(ColorFormat.class)
    void aStoredColourIsWithinAStepOfItsValueAndStoresAsItself(ColorFormat format) {
        StoredColor stored = new StoredColor(format, Rounding.NEAREST);
        for (int value = 0; value < 256; value++) {
            int kept = stored.of(value * 0x0101_0101);
            assertThat(stored.of(kept)).isEqualTo(kept);
            for (int shift = 0; shift < 24; shift += 8) {
                assertThat((double) (kept >> shift & 0xFF))
                        .isCloseTo(value, within(127.5 / ((1 << format.width(shift)) - 1) + 1));
            }
        }
    }
}

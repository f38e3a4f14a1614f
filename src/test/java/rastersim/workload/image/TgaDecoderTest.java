package rastersim.workload.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.workload.Bytes;
import rastersim.workload.FileFixture;
import rastersim.workload.model.Model;

class TgaDecoderTest extends FileFixture {
    private static int[] texels(Bytes file) {
        return ImageDecoder.decode("a.tga", file.toArray()).texels();
    }

    @ParameterizedTest
    @CsvSource({"0,1,2,3,4", "16,2,1,4,3", "32,3,4,1,2", "48,4,3,2,1"})
    void anyCornerMayBeTheOrigin(int descriptor, int a, int b, int c, int d) {
        int[] greys =
                IntStream.of(a, b, c, d).map(grey -> BLACK | grey * 0x010101).toArray();
        assertThat(texels(Bytes.tga(3, 2, 2, 8, descriptor).bytes(1, 2, 3, 4))).containsExactly(greys);
    }

    @Test
    void trueColourIsStoredBlueFirst() {
        assertThat(texels(Bytes.tga(2, 1, 1, 24, 0).bytes(1, 2, 3))).containsExactly(0xFF030201);
        assertThat(texels(Bytes.tga(2, 1, 1, 32, 8).bytes(1, 2, 3, 4))).containsExactly(0x04030201);
        assertThat(texels(Bytes.tga(2, 2, 1, 16, 0).shorts(0x7C00, 0x001F))).containsExactly(RED, BLUE);
        assertThat(texels(Bytes.tga(2, 2, 1, 16, 1).shorts(0xFC00, 0x001F))).containsExactly(RED, 0xFF);
    }

    @Test
    void anImageWhoseEveryAlphaIsZeroIsOpaque() {
        assertThat(texels(Bytes.tga(2, 1, 1, 32, 0).bytes(1, 2, 3, 0))).containsExactly(0xFF030201);
    }

    @Test
    void aRunMayCrossRows() {
        assertThat(texels(Bytes.tga(10, 2, 2, 24, 0).bytes(0x82, 0, 0, 255, 0, 255, 0, 0)))
                .containsExactly(RED, RED, RED, BLUE);
    }

    @Test
    void aPaletteFollowsTheIdAndMayStartAtAnyIndex() {
        assertThat(texels(Bytes.paletteTga().bytes(1, 6, 5))).containsExactly(GREEN, RED);
        assertRefused(() -> texels(Bytes.paletteTga().bytes(0x81, 7)), "a.tga", "colour 7 is not in its palette");
    }

    @Test
    void aShortOrOversizedFileIsRefused() {
        assertRefused(() -> texels(Bytes.tga(10, 16_384, 16_384, 24, 0).bytes(0xFF, 1, 2, 3)), "a.tga", "cut short");
        assertRefused(() -> texels(Bytes.tga(2, 65_535, 1, 24, 0)), "65535x1", "the limit");
    }

    @Test
    void aMaterialMayNameOne() {
        write("red.TGA", Bytes.tga(2, 1, 1, 24, 0).bytes(0, 0, 255).toArray());
        write("m.mtl", "newmtl a; map_Kd red.TGA");
        Model model = model(write("m.obj", "mtllib m.mtl; usemtl a; v 0 0 0; v 1 0 0; v 0 1 0; vt 0 0; f 1/1 2/1 3/1"));
        assertThat(model.parts().get(0).material().map().image().texels()).containsExactly(RED);
    }
}

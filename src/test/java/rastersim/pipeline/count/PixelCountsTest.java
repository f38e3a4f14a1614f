package rastersim.pipeline.count;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rastersim.command.Size;
import rastersim.datapath.Quad;

class PixelCountsTest {
    private static final Size SIZE = new Size(4, 2);

    private final PixelCounts counts = new PixelCounts(SIZE, SIZE);

    @Test
    void overdrawIsCountedBeyondWhatAByteHolds() {
        for (int i = 0; i < 1000; i++) counts.shade(quad(i % 10 == 0 ? 0b1001 : 0b0001));
        assertThat(counts.shaded()).containsExactly(0, 0, 1000, 0, 0, 0, 0, 100);

        counts.startFrame();
        assertThat(counts.shaded()).containsOnly(0);
    }

    @Test
    void aPixelIsCoveredOnceHoweverOftenItIsShaded() {
        assertThat(counts.write(quad(0b0011))).isEqualTo(2);
        for (int i = 0; i < 300; i++) counts.shade(quad(Quad.ALL));
        assertThat(counts.write(quad(Quad.ALL))).isEqualTo(2);
        assertThat(counts.shaded()).containsExactly(0, 0, 300, 300, 0, 0, 300, 300);
    }

    private static Quad quad(int mask) {
        Quad quad = new Quad();
        quad.x = 2;
        quad.mask = mask;
        return quad;
    }
}

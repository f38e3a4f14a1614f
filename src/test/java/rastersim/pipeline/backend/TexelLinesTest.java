package rastersim.pipeline.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import rastersim.command.Texture;
import rastersim.config.Choices.ImageLayout;
import rastersim.datapath.Quad;

class TexelLinesTest {
    private static final int SIDE = 256;
    private static final int FRACTION_BITS = 8;
    private static final Texture TEXTURE = new Texture(1, List.of(new Texture.Level(SIDE, SIDE, new int[SIDE * SIDE])));

    /** The order matters, as a cache looks the lines up in it. */
    @Property(tries = 2000)
    void aQuadsPatchesGiveTheLinesThatTheyGiveOneByOne(@ForAll long seed) {
        Random random = new Random(seed);
        int texelsPerLine = 1 << random.nextInt(8);
        ImageLayout layout = random.nextBoolean() ? ImageLayout.TILED : ImageLayout.LINEAR;
        int[] columns = near(random);
        int[] rows = near(random);
        TexelLines together = opened(texelsPerLine, layout);
        TexelLines singly = opened(texelsPerLine, layout);

        together.readPatches(columns, rows, FRACTION_BITS);
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            int column = columns[sample] >> FRACTION_BITS;
            int row = rows[sample] >> FRACTION_BITS;
            singly.read(column, column + 1, row, row + 1);
        }

        assertThat(listed(together)).isNotEmpty().doesNotHaveDuplicates().isEqualTo(listed(singly));
    }

    /** Four places up to 32 texels apart, from which a patch stays inside. */
    private static int[] near(Random random) {
        int spread = 1 << (FRACTION_BITS + random.nextInt(6));
        int first = random.nextInt(((SIDE - 1) << FRACTION_BITS) - spread);
        return random.ints(Quad.SAMPLES, first, first + spread).toArray();
    }

    private static TexelLines opened(int texelsPerLine, ImageLayout layout) {
        TexelLines lines = new TexelLines(texelsPerLine, layout);
        lines.open(TEXTURE, 0, 0);
        return lines;
    }

    private static List<Long> listed(TexelLines texels) {
        return IntStream.range(0, texels.lines().size())
                .mapToObj(texels.lines()::get)
                .toList();
    }
}

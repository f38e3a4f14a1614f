package rastersim.export.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.config.Config;
import rastersim.pipeline.Simulation;
import rastersim.pipeline.netlist.Netlist;
import rastersim.testing.RandomDesign;
import rastersim.testing.Traces;

class BlockDiagramTest {
    private static final Pattern PART = Pattern.compile("data-(stage|fifo)=\"(\\w+)\"><title></title>"
            + "<rect class=\"cell\" x=\"(\\d+)\" y=\"(\\d+)\" width=\"(\\d+)\" height=\"(\\d+)\"");

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16})
    void everyStageAndFifoOfARandomDesignHasAPlaceOfItsOwn(int seed) {
        Config config = RandomDesign.timing(Config.DEFAULT, new Random(seed));
        Netlist design = new Simulation(config, Traces.of("size 16 16").replay()).netlist();
        Map<String, Rectangle> places = new HashMap<>();
        PART.matcher(BlockDiagram.of(design, Readings.BLANK)).results().forEach(part -> {
            int[] numbers = IntStream.rangeClosed(3, 6)
                    .map(group -> Integer.parseInt(part.group(group)))
                    .toArray();
            Rectangle place = new Rectangle(numbers[0], numbers[1], numbers[2], numbers[3]);
            assertThat(place.isEmpty()).isFalse();
            assertThat(places.values()).as(part.group(2)).noneMatch(place::intersects);
            places.put(part.group(1) + " " + part.group(2), place);
        });
        assertThat(places.keySet())
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                design.blocks().stream().map(block -> "stage " + block.name()),
                                design.links().stream().map(link -> "fifo " + link.name()))
                        .toList());
    }
}

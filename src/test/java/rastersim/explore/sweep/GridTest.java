package rastersim.explore.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.config.Assignment;
import rastersim.config.Config;
import rastersim.explore.Subject;
import rastersim.input.BadInputException;
import rastersim.workload.Workload;
import rastersim.workload.WorkloadOptions;

class GridTest {
    private static Grid grid(Config base, String... axes) {
        Subject demo = new Subject("demo", Workload.demo(WorkloadOptions.DEFAULT), warning -> {});
        return new Grid(List.of(demo), base, Stream.of(axes).map(Axis::parse).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    fifo.depth=8, 2,08        | 8 2
                    fifo.depth=1..3,10        | 1 2 3 10
                    fifo.depth=1..20:x2       | 1 2 4 8 16
                    memory.latency=0..100:40  | 0 40 80
                    tile.size=8..32           | 8 16 32
                    pipeline.mode=all         | immediate binned
                    """)
    void listsAndRangesExpand(String argument, String values) {
        assertThat(Axis.parse(argument).values()).containsExactly(values.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    fifo.depth=8..2           | from low to high
                    memory.latency=0..8:x2    | never gets from 0 to 8
                    fifo.depth=1..8:0         | never gets from 1 to 8
                    fifo.depth=0..8           | must be a whole number from 1
                    tile.size=4..16:4         | not '12'
                    fifo.dept=1               | did you mean 'fifo.depth'
                    depth_cache.bytes=all     | at most 100,000 points
                    """)
    void aBadAxisIsRefused(String argument, String cause) {
        assertThatThrownBy(() -> Axis.parse(argument))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theLastAxisTurnsFastest() {
        assertThat(grid(Config.DEFAULT, "fifo.depth=4,2", "tile.size=8,16").points())
                .extracting(point -> String.join(" ", point.values()))
                .containsExactly("4 8", "4 16", "2 8", "2 16");
    }

    @Test
    void aKeyThatIsOverriddenGetsAWarning() {
        Config base = Assignment.parse("fifo.rop=4").applyTo(Config.DEFAULT);
        assertThat(Overrides.of(grid(base, "fifo.depth=1,2", "binner.interval=1,2"), List.of()))
                .containsExactly(
                        "fifo.depth is varied, but these keys override it: fifo.rop",
                        "binner.interval is varied, but does nothing while pipeline.mode is immediate");
        assertThat(Overrides.of(grid(base, "pipeline.mode=all", "binner.interval=1,2"), List.of()))
                .isEmpty();
    }
}

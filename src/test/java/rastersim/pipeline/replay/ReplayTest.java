package rastersim.pipeline.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import rastersim.analysis.Summary;
import rastersim.command.Recording;
import rastersim.command.Size;
import rastersim.config.Config;
import rastersim.config.FramebufferSettings;
import rastersim.config.MemorySettings;
import rastersim.config.Setting;
import rastersim.datapath.Frame;
import rastersim.explore.Workers;
import rastersim.input.BadInputException;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.Simulation;
import rastersim.testing.RandomDesign;
import rastersim.testing.RandomScene;
import rastersim.testing.Traces;

/** A replay against a full run of the same design. */
class ReplayTest {
    private static final String LAYERS = Traces.pixels(64, 64) + "depth less;texture "
            + Traces.texture(2, 0xFF102030, 0x00405060, 0xFF708090, 0xFFA0B0C0) + ";"
            + Traces.layer(64, 64, 0.5) + Traces.layer(64, 64, 0.7) + Traces.layer(64, 64, 0.2);

    /** Everything that a run reports. */
    private static List<Object> figures(RunResult run) {
        Frame frame = run.lastFrame();
        return List.of(
                Summary.of(run),
                run.frames().stream()
                        .map(totals -> List.of(totals.cycles(), totals.stages(), Arrays.toString(totals.counts())))
                        .toList(),
                run.fifos(),
                run.memory(),
                run.channels(),
                run.saturations(),
                Arrays.toString(run.tileLoad().cycles()),
                Arrays.deepToString(run.timeline().busy().toArray()),
                Arrays.deepHashCode(new int[][] {frame.color(), frame.depth(), frame.shaded()}));
    }

    private static void assertEqualsFullRun(Replayer replayer, Recording scene, Config design) {
        assertThat(figures(replayer.run(design))).isEqualTo(figures(Traces.run(scene, design)));
    }

    /** A design that has only some settings in common with another, and that can play its tape of the work. */
    private static Config relative(Config of, List<Setting<?>> common, Size size, Random random) {
        while (true) {
            Config design = RandomDesign.timing(Config.DEFAULT, random);
            for (Setting<?> setting : common) design = copy(setting, of, design);
            if (random.nextBoolean()) design = copy(FramebufferSettings.CHIP_PIXELS, of, design);
            try {
                Simulation.check(design, size);
                if (TapeKeys.ofWork(design, size).equals(TapeKeys.ofWork(of, size))) return design;
            } catch (BadInputException impossible) {
                // Another is drawn.
            }
        }
    }

    private static <T> Config copy(Setting<T> setting, Config from, Config to) {
        return to.with(setting, from.get(setting));
    }

    /** All settings outside the keys are drawn anew, so one that is missing from a key shows here. */
    @Property(seed = "1", tries = 60)
    void aReplayEqualsAFullRunInEveryFigure(@ForAll long seed) {
        Random random = new Random(seed);
        Recording scene = Traces.of(RandomScene.text(random));
        Config first = RandomDesign.timing(RandomDesign.datapath(random), random);
        List<Setting<?>> both = Stream.concat(TapeKeys.OF_WORK.stream(), TapeKeys.OF_ORDER.stream())
                .toList();
        Config reordered = relative(first, TapeKeys.OF_WORK, scene.size(), random);
        Replayer replayer = new Replayer(scene, new TapeLibrary());
        assertEqualsFullRun(replayer, scene, first);
        assertEqualsFullRun(replayer, scene, relative(first, both, scene.size(), random));
        assertEqualsFullRun(replayer, scene, reordered);
        assertEqualsFullRun(replayer, scene, relative(reordered, both, scene.size(), random));
        long before = replayer.replays();
        assertEqualsFullRun(replayer, scene, reordered.with(MemorySettings.MEMORY_LATENCY, 7));
        assertThat(replayer.replays()).isEqualTo(before + 1);
    }

    @Test
    void theUsualSweepsReplayEveryPointButTheFirst() {
        Recording scene = Traces.of(LAYERS);
        Replayer replayer = new Replayer(scene, new TapeLibrary());
        List<String> points = List.of(
                "fifo.depth=32",
                "fifo.depth=1",
                "memory.latency=200",
                "memory.model=dram",
                "fragment.lanes=1",
                "texture.cache_bytes=256",
                "vertex.cache_entries=4",
                "tile.size=4",
                "early_z.hierarchical=false",
                "pipeline.backends=3",
                "pipeline.mode=binned",
                "rasterizer.traversal=zigzag");
        for (String point : points) assertEqualsFullRun(replayer, scene, Traces.design(point));
        assertThat(replayer.replays()).isEqualTo(points.size() - 1);
    }

    @Test
    void tapesStayWithinAnyLimitAndRunsGoOnWithoutThem() {
        Recording scene = Traces.of(LAYERS);
        List<Long> replays = new ArrayList<>();
        for (long limit = 0; limit <= 200_000; limit += 5_000) {
            TapeLibrary library = new TapeLibrary(limit);
            Replayer replayer = new Replayer(scene, library);
            for (String point : List.of("tile.size=4", "tile.size=8", "fifo.depth=2", "precision.depth_bits=16")) {
                assertEqualsFullRun(replayer, scene, Traces.design(point));
                assertThat(library.bytes()).isBetween(0L, limit);
            }
            replays.add(replayer.replays());
        }
        assertThat(replays).startsWith(0L).endsWith(2L);
    }

    @Test
    void threadsShareTapes() {
        Recording scene = Traces.of(LAYERS);
        Replayer replayer = new Replayer(scene, new TapeLibrary());
        List<Config> designs = IntStream.range(0, 60)
                .mapToObj(i -> Traces.design("fifo.depth=" + (1 + i), "tile.size=" + (4 << i % 3)))
                .toList();
        new Workers(4).forEach(designs, design -> assertEqualsFullRun(replayer, scene, design));
        assertThat(replayer.replays()).isPositive();
    }

    @Test
    void aRefusedDesignLeavesTheTapeToTheNext() {
        Recording scene = Traces.of(LAYERS + "program " + Traces.file(".fp", "!!ARBfp1.0\nMOV result.color, 1;\nEND\n")
                + ";" + Traces.layer(64, 64, 0.1));
        Replayer replayer = new Replayer(scene, new TapeLibrary());
        Config refused = Traces.design("fragment.programs=false");
        assertThatThrownBy(() -> replayer.run(refused)).isInstanceOf(BadInputException.class);
        assertEqualsFullRun(replayer, scene, Config.DEFAULT);
        assertThatThrownBy(() -> replayer.run(refused)).isInstanceOf(BadInputException.class);
        assertEqualsFullRun(replayer, scene, Traces.design("fifo.depth=2"));
        assertThat(replayer.replays()).isOne();
    }
}

package rastersim.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.clock.Queued;
import rastersim.clock.Schedule;
import rastersim.clock.Stage;
import rastersim.clock.StageStats;
import rastersim.command.Recording;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Choices.TilePattern;
import rastersim.config.Choices.Traversal;
import rastersim.config.Config;
import rastersim.config.Settings;
import rastersim.datapath.Frame;
import rastersim.datapath.Renderer;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.PipelineProbe;
import rastersim.pipeline.count.Totals;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Netlist;
import rastersim.testing.RandomDesign;
import rastersim.testing.RandomScene;
import rastersim.testing.Traces;

/** What no timing setting, tick order or thread count may change, on random scenes and random designs. */
class InvarianceTest {
    /** Colour and depth of every frame, end to end. */
    private static final class Film implements RunListener {
        final IntStream.Builder samples = IntStream.builder();

        void add(Frame frame) {
            IntStream.concat(Arrays.stream(frame.color()), Arrays.stream(frame.depth()))
                    .forEach(samples);
        }

        @Override
        public void frameEnded(Frame frame, Totals totals) {
            add(frame);
        }

        static int[] ofRender(Recording scene, Config config, int threads) {
            Film film = new Film();
            new Renderer(config, threads).render(scene.replay(), film::add);
            return film.samples.build().toArray();
        }

        static int[] ofRun(Recording scene, Config config) {
            Film film = new Film();
            new Simulation(config, scene.replay()).run(film);
            return film.samples.build().toArray();
        }
    }

    @Property(seed = "1", tries = 300)
    void runEqualsRenderUnderAnyTiming(@ForAll long seed) {
        Random random = new Random(seed);
        Recording scene = Traces.of(RandomScene.text(random));
        Config datapath = RandomDesign.datapath(random);
        int[] rendered = Film.ofRender(scene, datapath, 1);
        assertThat(Film.ofRun(scene, RandomDesign.timing(datapath, random))).isEqualTo(rendered);
        assertThat(Film.ofRun(scene, datapath.with(Settings.FIFO_DEPTH, 1))).isEqualTo(rendered);
        Config parallel = datapath.with(Settings.FIFO_DEPTH, 1)
                .with(Settings.BACK_ENDS, random.nextInt(2, 17))
                .with(Settings.PIPELINE_MODE, PipelineMode.values()[random.nextInt(2)]);
        assertThat(Film.ofRun(scene, parallel)).isEqualTo(rendered);
        assertThat(Film.ofRender(scene, datapath, 3)).isEqualTo(rendered);
    }

    @Property(seed = "2", tries = 25)
    void allTraversalsInBothModesGiveOneImage(@ForAll long seed) {
        Random random = new Random(seed);
        Recording scene = Traces.of(RandomScene.text(random));
        Config config = RandomDesign.timing(RandomDesign.datapath(random), random)
                .with(Settings.TILE_PATTERN, TilePattern.STAGGERED);
        int[] rendered = Film.ofRender(scene, config, 1);
        for (Traversal traversal : Traversal.values()) {
            for (PipelineMode mode : PipelineMode.values()) {
                assertThat(Film.ofRun(
                                scene,
                                config.with(BackEndSettings.TRAVERSAL, traversal)
                                        .with(Settings.PIPELINE_MODE, mode)))
                        .as("%s, %s", traversal, mode)
                        .isEqualTo(rendered);
            }
        }
    }

    @Property(seed = "3", tries = 60)
    void neitherTickOrderNorSkippingMovesACount(@ForAll long seed) {
        Random random = new Random(seed);
        Recording scene = Traces.of(RandomScene.text(random));
        Config config = RandomDesign.timing(RandomDesign.datapath(random), random);
        List<Object> fast = counts(Traces.run(scene, config));
        for (Schedule schedule : List.of(new Schedule(true, random), new Schedule(false, random))) {
            assertThat(counts(new Simulation(config, scene.replay(), schedule).run(RunListener.NONE)))
                    .isEqualTo(fast);
        }
    }

    private static List<Object> counts(RunResult result) {
        Totals totals = result.totals();
        String timeline = Arrays.deepToString(result.timeline().busy().toArray());
        return List.of(
                totals.cycles(),
                totals.stages(),
                Arrays.toString(totals.counts()),
                result.fifos(),
                result.memory(),
                timeline,
                Arrays.hashCode(result.lastFrame().color()));
    }

    @Property(seed = "4", tries = 100)
    void everyCycleItemAndFragmentIsAccountedFor(@ForAll long seed) {
        Random random = new Random(seed);
        RunResult result = Traces.run(
                Traces.of(RandomScene.text(random)), RandomDesign.timing(RandomDesign.datapath(random), random));
        Totals totals = result.totals();
        List<StageStats> stages = totals.stages();
        Netlist design = result.netlist();
        for (int i = 0; i < stages.size(); i++) {
            Block block = design.blocks().get(i);
            long pushed = IntStream.range(0, design.links().size())
                    .filter(link -> design.links().get(link).reader().equals(block.name())
                            && !design.links().get(link).name().contains("planes"))
                    .mapToLong(link -> result.fifos().get(link).pushes())
                    .sum();
            if (i > 0 && block.role() == Block.Role.WORK) {
                assertThat(stages.get(i).itemsIn()).as(block.name()).isEqualTo(pushed);
            }
        }
        assertThat(totals.get(Count.FRAGMENTS_RASTERIZED))
                .isEqualTo(sum(
                        totals,
                        Count.FRAGMENTS_OUTSIDE,
                        Count.FRAGMENTS_REJECTED_HIERARCHICAL,
                        Count.FRAGMENTS_REJECTED_EARLY,
                        Count.FRAGMENTS_SHADED));
        assertThat(totals.get(Count.FRAGMENTS_SHADED))
                .isEqualTo(
                        sum(totals, Count.FRAGMENTS_DISCARDED, Count.FRAGMENTS_REJECTED_LATE, Count.FRAGMENTS_WRITTEN));
        assertThat(result.frames().stream().mapToLong(Totals::cycles).sum()).isEqualTo(totals.cycles());
        assertThat((long) Arrays.stream(result.lastFrame().shaded()).sum())
                .isEqualTo(result.frames().get(result.frames().size() - 1).get(Count.FRAGMENTS_SHADED));
    }

    /** The run sleeps through most cycles and adds up stretches; here every stage is asked in every cycle. */
    @Property(seed = "6", tries = 30)
    void theStatesEqualACountTakenCycleByCycle(@ForAll long seed) {
        Random random = new Random(seed);
        Recording scene = Traces.of(RandomScene.text(random));
        Config config = RandomDesign.timing(RandomDesign.datapath(random), random);
        Map<String, long[]> counted = new HashMap<>();
        Simulation everyCycle = new Simulation(config, scene.replay(), new Schedule(false, null));
        everyCycle.attach(new PipelineProbe() {
            @Override
            public void ticked(long cycle, Stage stage, Activity activity) {
                counted.computeIfAbsent(stage.name(), name -> new long[Activity.values().length])[activity.ordinal()]++;
            }
        });
        everyCycle.run(RunListener.NONE);
        for (StageStats stage : Traces.run(scene, config).totals().stages()) {
            assertThat(Stream.of(Activity.values()).mapToLong(stage::cycles).toArray())
                    .as(stage.name())
                    .isEqualTo(counted.get(stage.name()));
        }
    }

    private static long sum(Totals totals, Count... counts) {
        return Stream.of(counts).mapToLong(totals::get).sum();
    }

    @Property(seed = "5", tries = 100)
    void everyValueFitsTheWidthThatItsFifoClaims(@ForAll long seed) {
        Random random = new Random(seed);
        Recording scene = Traces.of(RandomScene.text(random));
        Simulation simulation =
                new Simulation(RandomDesign.timing(RandomDesign.datapath(random), random), scene.replay());
        Set<String> tooNarrow = new HashSet<>();
        long[] fields = {0};
        simulation.attach(new PipelineProbe() {
            @Override
            public <T extends Queued> void pushed(long cycle, Fifo<T> fifo, T item) {
                fifo.format().describe(item, (name, bits, signed, value) -> {
                    fields[0]++;
                    if ((signed ? (value ^ (value >> 63)) >> (bits - 1) : value >> bits) != 0) {
                        tooNarrow.add(fifo.name() + "." + name);
                    }
                });
            }
        });
        simulation.run(RunListener.NONE);
        assertThat(fields[0]).isPositive();
        assertThat(tooNarrow).isEmpty();
    }
}

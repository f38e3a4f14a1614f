package rastersim.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import rastersim.analysis.BlockRams;
import rastersim.analysis.IdleSettings;
import rastersim.analysis.Summary;
import rastersim.analysis.Table;
import rastersim.config.Config;
import rastersim.config.ConfigReader;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.datapath.layout.VertexLayout;
import rastersim.export.RunTables;
import rastersim.memory.Storage;
import rastersim.pipeline.netlist.Netlist;
import rastersim.testing.Traces;

/** That nothing which holds data is free. */
class StorageTest {
    private static final String SIZES = "fifo\\..*|.*\\.(latency|.*entries|cache_bytes|bytes|ways|in_flight|"
            + "lines_per_cycle|pending|registers|list_blocks|chip_bytes|"
            + "chip_pixels|parameter_sets|backends|queue|bank_queue)";

    /** Between them these have every part. */
    private static final List<Config> DESIGNS = List.of(
            Traces.design("pipeline.mode=binned", "pipeline.backends=2"),
            Traces.design(
                    "framebuffer.clear=write",
                    "scanout.mode=640x480",
                    "framebuffer.color=memory",
                    "framebuffer.depth=memory",
                    "texture.storage=memory",
                    "memory.model=dram"),
            Traces.design(
                    "texture.storage=on-chip",
                    "host.geometry=transform",
                    "framebuffer.color=on-chip",
                    "framebuffer.chip_pixels=8192"));

    private static Netlist netlist(Config config) {
        return new Simulation(config, Traces.of("size 640 480").replay()).netlist();
    }

    static Stream<Setting<?>> sizes() {
        return Settings.all().stream().filter(setting -> setting.key().matches(SIZES));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void raisingASizeRaisesTheStorage(Setting<?> setting) {
        boolean rose = false;
        for (Config design : DESIGNS) {
            Config raised = design.withText(setting, "" + 2 * Math.max(1, (Integer) design.get(setting)));
            long added = netlist(raised).storageBits() - netlist(design).storageBits();
            assertThat(added).isNotNegative();
            rose |= added > 0;
        }
        assertThat(rose).isTrue();
    }

    @Test
    void aCycleOfLatencyCostsAResultAndACachedVertexItsBitsAndItsTag() {
        Netlist plain = netlist(Config.DEFAULT);
        int ropWidth = plain.inputsOf(plain.block("rop")).get(0).widthBits();
        assertThat(netlist(Traces.design("color_cache.latency=128")).storageBits() - plain.storageBits())
                .isEqualTo(127L * ropWidth);
        assertThat(netlist(Traces.design("vertex.cache_entries=4096")).storageBits(Storage.Kind.POST_TRANSFORM_CACHE))
                .isEqualTo(4096L * new VertexLayout(Config.DEFAULT).vertexBits());
    }

    /** 40 by 30 tiles, each with two bounds of two depths and 256 coverage bits. */
    @Test
    void hierarchicalZCostsAnEntryForEachTile() {
        assertThat(netlist(Config.DEFAULT).storageBits()
                        - netlist(Traces.design("early_z.hierarchical=false")).storageBits())
                .isEqualTo(1200L * 2 * (2 * 24 + 256));
    }

    @Test
    void theTableAddsUpToTheSummary() {
        RunResult run = Traces.run("clear depth 1", "pipeline.backends=3");
        Table table = RunTables.storage(run);
        assertThat(table.header()).startsWith("part", "kind", "bits", "block_rams");
        assertThat(table.rows().stream()
                        .mapToLong(row -> Long.parseLong(row.get(2)))
                        .sum())
                .isEqualTo(Summary.of(run).count("storage_bits"));
    }

    @ParameterizedTest
    @CsvSource({
        "512, 72, 1",
        "513, 72, 2",
        "1024, 36, 1",
        "32768, 1, 1",
        "4096, 10, 2",
        "32, 720, 10",
        "32, 64, 0",
        "1, 9000, 0"
    })
    void aMemoryTakesTheBlockShapeThatFitsItBest(long words, int width, long blocks) {
        assertThat(BlockRams.of(Config.DEFAULT).blocksFor(new Storage("any", Storage.Kind.FIFO, words, width)))
                .isEqualTo(blocks);
    }

    @Test
    void aSettingThatCanHaveNoEffectIsNamedWithTheReason() {
        assertThat(IdleSettings.warnings(Traces.design("rop.lanes=32")))
                .singleElement()
                .asString()
                .startsWith("rop.lanes = 32 has no effect beyond 12: the stage takes one quad a cycle");
        assertThat(IdleSettings.warnings(Traces.design("dram.queue=4")))
                .containsExactly("dram.queue = 4 has no effect while memory.model is simple");
        assertThat(IdleSettings.warnings(Traces.design("transfer.burst_bytes=16", "color_cache.ways=64")))
                .containsExactly(
                        "transfer.burst_bytes = 16 has no effect while "
                                + "clears are fast and nothing is copied to or from the chip",
                        "color_cache.ways = 64 has no effect beyond 32: the cache holds only that many tiles");
        for (String preset : ConfigReader.PRESETS) {
            assertThat(IdleSettings.warnings(ConfigReader.read(preset, Config.DEFAULT)))
                    .as(preset)
                    .isEmpty();
        }
    }
}

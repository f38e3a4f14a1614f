package rastersim.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.clock.Activity;
import rastersim.command.Command;
import rastersim.command.Draw;
import rastersim.command.Recording;
import rastersim.command.TextureWrite;
import rastersim.config.Config;
import rastersim.config.MemorySettings;
import rastersim.input.BadInputException;
import rastersim.memory.port.ClientStats;
import rastersim.pipeline.count.Count;
import rastersim.testing.Traces;

/** What updating a texture and copying from the frame cost. A line of the texture cache is 4x4 texels, or 64 bytes. */
class TextureWriteTest {
    private static final String FRAME = Traces.pixels(64, 64) + "texture " + image(64, 64) + " nearest;";
    private static final String LAYER = Traces.layer(64, 64, 0);
    private static final int IMAGE_BYTES = 4 * 64 * 64;

    private static String image(int width, int height) {
        return Traces.texture(
                width, new Random(width).ints((long) width * height).toArray());
    }

    /** A trace's textures have mipmaps made for them. These tests leave those writes out. */
    private static RunResult run(String trace, String... settings) {
        Recording all = Traces.of(trace);
        List<Command> commands = all.commands().stream()
                .filter(it -> !(it instanceof TextureWrite write && write.content() instanceof TextureWrite.FromLevel))
                .toList();
        return Traces.run(new Recording(all.size(), commands), Traces.design(settings));
    }

    @ParameterizedTest
    @CsvSource({"0,0,4,4,1", "3,3,2,2,4", "1,0,16,5,10"})
    void anUpdateReadsAndWritesItsTexelsInARequestForEachLine(int x, int y, int width, int height, int lines) {
        ClientStats copy = Traces.client(
                run(FRAME + "subtexture " + x + " " + y + " " + image(width, height) + ";" + LAYER), "copy");
        assertThat(copy.bytesRead()).isEqualTo(copy.bytesWritten()).isEqualTo(4L * width * height);
        assertThat(copy.requests()).isEqualTo(2L * lines);
    }

    /**
     * With one buffer a block waits for its read, 1 + 2 + latency cycles, and then for the longer of its 16 texels in
     * the lanes and its write, 1 + 2. With enough of them it takes a cycle to request and its time in the lanes.
     */
    @ParameterizedTest
    @CsvSource({"1,40,4,47", "1,10,16,16", "1,0,1,19", "32,40,4,5", "32,40,1,17"})
    void eachFurtherBlockAddsItsClosedForm(int buffers, int latency, int lanes, int cycles) {
        String[] design = {"rop.copy_blocks=" + buffers, "memory.latency=" + latency, "rop.lanes=" + lanes};
        long half = run(FRAME + "copysubtexture 0 0 0 0 64 32", design).totals().cycles();
        long whole =
                run(FRAME + "copysubtexture 0 0 0 0 64 64", design).totals().cycles();
        assertThat(whole - half).isEqualTo(128L * cycles);
    }

    @ParameterizedTest
    @CsvSource({"transform", "setup"})
    void aHostRefusesAWriteThatTheDesignHasNoBufferFor(String geometry) {
        assertThatThrownBy(() ->
                        run(FRAME + "copysubtexture 0 0 0 0 1 1", "rop.copy_blocks=0", "host.geometry=" + geometry))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("raise rop.copy_blocks");
    }

    @Test
    void aWriteHoldsBackLaterQuadsAndEmptiesTheTextureCache() {
        String cache = "texture.cache_bytes=" + 2 * IMAGE_BYTES;
        RunResult plain = run(FRAME + LAYER + LAYER, cache);
        RunResult updated = run(FRAME + LAYER + "subtexture 0 0 " + image(1, 1) + ";" + LAYER, cache);
        assertThat(Traces.client(plain, "texture").bytesRead()).isEqualTo(IMAGE_BYTES);
        assertThat(Traces.stage(plain, "fragment").cycles(Activity.HAZARD)).isZero();
        assertThat(Traces.client(updated, "texture").bytesRead()).isEqualTo(2 * IMAGE_BYTES);
        assertThat(Traces.stage(updated, "fragment").cycles(Activity.HAZARD))
                .isGreaterThan(Config.DEFAULT.get(MemorySettings.MEMORY_LATENCY));
    }

    @Test
    void anUpdatedTextureKeepsItsAddress() {
        String update = "subtexture 0 0 " + image(1, 1) + ";";
        List<Command> commands =
                Traces.of(FRAME + update + LAYER + update + LAYER).commands();
        assertThat(commands.stream()
                        .filter(Draw.class::isInstance)
                        .map(draw -> ((Draw) draw)
                                .fragment()
                                .textures()
                                .get(0)
                                .sampler()
                                .texture()
                                .id())
                        .distinct())
                .hasSize(1);
    }

    /** The frame fits in the colour cache, so without the copy it is written once. */
    @Test
    void aCopyFirstWritesTheDirtyTilesBack() {
        RunResult result = run(FRAME + LAYER + "copysubtexture 0 0 0 0 8 8;" + LAYER);
        assertThat(Traces.client(run(FRAME + LAYER + LAYER), "color").bytesWritten())
                .isEqualTo(IMAGE_BYTES);
        assertThat(Traces.client(result, "color").bytesWritten()).isEqualTo(2 * IMAGE_BYTES);
    }

    @ParameterizedTest
    @CsvSource({
        "pipeline.samples=1,4",
        "pipeline.samples=4,16",
        "precision.color_format=rgb565,2",
        "framebuffer.color=on-chip,0"
    })
    void aCopyReadsEverySampleOfItsPixelsUnlessTheyAreOnChip(String setting, int bytesPerPixel) {
        ClientStats copy = Traces.client(run(FRAME + "copysubtexture 0 0 0 0 8 8", setting), "copy");
        assertThat(copy.bytesRead()).isEqualTo(64L * bytesPerPixel);
        assertThat(copy.bytesWritten()).isEqualTo(64L * 4);
    }

    @Test
    void eachMipmapReadsTheOneAboveIt() {
        ClientStats copy = Traces.client(Traces.run(FRAME + "copytexture 0 0 8 8"), "copy");
        assertThat(copy.bytesRead()).isEqualTo(4 * (64 + 64 + 16 + 4));
        assertThat(copy.bytesWritten()).isEqualTo(4 * (64 + 16 + 4 + 1));
    }

    @Test
    void backEndsShareTheBlocks() {
        RunResult result = run(FRAME + "copysubtexture 0 0 0 0 20 4", "pipeline.backends=2");
        assertThat(Traces.client(result, "copy_0").bytesWritten()).isEqualTo(3 * 64);
        assertThat(Traces.client(result, "copy_1").bytesWritten()).isEqualTo(2 * 64);
    }

    @Test
    void aBinnerDrawsWhatItHasBeforeAWrite() {
        RunResult result = Traces.run(FRAME + LAYER + "copytexture 0 0 8 8;" + LAYER, "pipeline.mode=binned");
        assertThat(result.totals().get(Count.PARTIAL_RENDERS)).isEqualTo(1);
    }
}

package rastersim.datapath.fragment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.command.Draw;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.config.TextureSettings;
import rastersim.datapath.DrawDecoder;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.input.BadInputException;
import rastersim.testing.Traces;

/** How shading is cut into segments around its texture reads. */
class RoundsTest {
    private static final String TEXTURE =
            "texture " + Traces.texture(2, 0xFF204060, 0x80FF8040, 0x40102030, 0xFFC0A080) + ";";

    private static String program(String body) {
        return "program " + Traces.file(".fp", "!!ARBfp1.0\nTEMP a, b, c;" + body + "\nEND\n") + ";";
    }

    private static Recording scene(String state) {
        return Traces.of(
                "rtrace 2;" + Traces.pixels(8, 8) + state + "color 0.9 0.6 0.3 0.8;" + Traces.layer(8, 8, 0.5));
    }

    private static String units(int count) {
        return IntStream.range(0, count)
                        .mapToObj(unit ->
                                "unit " + unit + ";" + TEXTURE + "texenv " + (unit % 2 == 0 ? "modulate;" : "add;"))
                        .collect(Collectors.joining())
                + "unit 0;";
    }

    private static Shading shading(Recording scene, int units) {
        Config config = Config.DEFAULT.with(TextureSettings.UNITS, units);
        Precision precision = new Precision(config);
        return new DrawDecoder(config, precision, new Framebuffer(scene.size(), config, precision))
                .decode((Draw) scene.commands().get(0))
                .shading;
    }

    private static String list(int count, IntUnaryOperator value) {
        return IntStream.range(0, count).map(value).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    /** In the bodies, {@code @} stands for the texture operands and {@code uv} for the first set of coordinates. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                // Body, units; then the reads and the live registers of each round, and the instructions of each
                // segment.
                "MOV result.color, uv;|2|''|''|1",
                "TEX a, uv@; MUL result.color, a, fragment.color;|2|1|1|1 1",
                "TEX a, uv@; TEX result.color, a@;|2|1 1|0 0|1 1 1",
                // Only the name of a register joins these reads.
                "TEX a, uv@; MOV b, a; ADD a, uv, 0.5; TEX a, a@; ADD result.color, a, b;|2|2|0|3 2",
                "TEX a, uv@; MOV b, a; ADD a, uv, 0.5; TEX a, a@; ADD result.color, a, b;|1|1 1|1 1|1 3 1",
                // The second read's coordinates are x and y, which the first does not write.
                "MOV a, uv; TEX a.zw, a@; TEX b, a@; ADD result.color, b, a.z;|2|2|0|3 1",
                "TEX a, uv@; TEX b, a@; TEX c, uv.yxzw@; ADD result.color, b, c;|2|2 1|0 1|2 1 1"
            })
    void readsThatDoNotDependOnEachOtherShareARound(
            String body, int units, String reads, String live, String instructions) {
        String text = body.replace("@", ", texture[0], 2D").replace("uv", "fragment.texcoord[0]");
        Recording scene = scene(TEXTURE + program(text));
        Shading shading = shading(scene, units);
        assertThat(list(shading.rounds, shading::reads)).isEqualTo(reads);
        assertThat(list(shading.rounds, shading::liveRegisters)).isEqualTo(live);
        assertThat(list(shading.rounds + 1, shading::instructions)).isEqualTo(instructions);
        assertThat(Traces.render(scene, Traces.design("texture.units=1")).color())
                .isEqualTo(
                        Traces.render(scene, Traces.design("texture.units=8")).color());
    }

    @ParameterizedTest
    @CsvSource({"1, 1 1 1 1 1, 4 4 4 4 4", "2, 2 2 1, 3 3 4", "4, 4 1, 1 4", "8, 5, 0"})
    void fiveTexturesTakeAsManyPassesAsTheUnitsNeed(int units, String reads, String live) {
        Recording scene = scene(units(5));
        Shading shading = shading(scene, units);
        assertThat(list(shading.rounds, shading::reads)).isEqualTo(reads);
        assertThat(list(shading.rounds, shading::liveRegisters)).isEqualTo(live);
        assertThat(Traces.render(scene, Traces.design("texture.units=" + units)).color())
                .isEqualTo(
                        Traces.render(scene, Traces.design("texture.units=3")).color());
    }

    /** The same product through a combiner that the short cut does not take. */
    @ParameterizedTest
    @ValueSource(strings = {"precision.attribute_bits=16", "precision.attribute_bits=5", "precision.rounding=truncate"})
    void theCombinersModulateWithTheBitsOfTheShortCut(String setting) {
        Config design = Traces.design(setting);
        assertThat(Traces.render(
                                scene(TEXTURE + "combine rgb modulate 1 primary-color src-color texture src-color;"),
                                design)
                        .color())
                .isEqualTo(Traces.render(scene(TEXTURE), design).color());
    }

    @Test
    void aDrawThatNeedsMoreThanTheDesignHasIsToldWhichSettingToChange() {
        Map<String, String> needs = Map.of(
                "fragment.registers=1",
                units(4),
                "fragment.programs=false",
                program("MOV result.color, 1;"),
                "fragment.fog=false",
                "fog exp 1;",
                "depth_cache.stencil=false",
                "stencil equal 1 255;");
        needs.forEach((setting, state) -> {
            assertThat(Traces.render(scene(TEXTURE), Traces.design(setting)).color()[0])
                    .isNotEqualTo(0xFF00_0000);
            assertThatThrownBy(() -> Traces.render(scene(state), Traces.design(setting)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(setting.substring(0, setting.indexOf('=')));
        });
    }
}

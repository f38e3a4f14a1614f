package rastersim.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.input.BadInputException;
import rastersim.memory.Storage;
import rastersim.testing.Traces;

/** A design pays for the state that it is set to hold, and refuses a workload that needs more. */
class StateStorageTest {
    private static final String TEXTURE = "texture " + Traces.texture(1, -1);
    private static final String PROGRAM =
            "program " + Traces.file(".fp", "!!ARBfp1.0\nTEMP t; MOV t, 1; MOV result.color, t; END");

    private static long bits(Storage.Kind kind, String... settings) {
        Simulation simulation =
                new Simulation(Traces.design(settings), Traces.of("size 64 64").replay());
        return simulation.netlist().storage().stream()
                .filter(it -> it.kind() == kind)
                .mapToLong(Storage::bits)
                .sum();
    }

    /**
     * A row is 4 x 32 + 8 bits, and a vector 4 x 45. A light has 4 rows, 9 channels of 28 bits, 4 numbers of 18 and one
     * of 32. An instruction has 65 bits, and 4 register numbers of 10 bits for a vertex or 11 for a fragment.
     */
    @ParameterizedTest
    @CsvSource({
        "vertex.lights=7, LIGHTS, 900",
        "vertex.two_sided=false, MATERIALS, 480",
        "vertex.texture_matrices=7, MATRICES, 1088",
        "vertex.program_instructions=511, PROGRAM, 105",
        "vertex.program_constants=511, CONSTANTS, 180",
        "vertex.program_instructions=0, CONSTANTS, 92160",
        "fragment.program_instructions=4095, PROGRAM, 109",
        "fragment.program_temporaries=255, TEMPORARIES, 720",
        "fragment.programs=false, CONSTANTS, 184320",
        "texture.samplers=7, SAMPLERS, 273",
        "setup.stipple=false, STIPPLE, 1024",
        "depth_cache.stencil=false, CACHE_DATA, 86016"
    })
    void lessOfAFeatureSavesItsBits(String setting, Storage.Kind kind, int saved) {
        assertThat(bits(kind) - bits(kind, setting)).isEqualTo(saved);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    TEXTURE; texgen s eye-linear | vertex.texture_matrices       | 1     | 0
    TEXTURE; unit 3; TEXTURE     | texture.samplers              | 2     | 1
    PROGRAM                      | fragment.program_instructions | 2     | 1
    PROGRAM                      | fragment.program_constants    | 1     | 0
    PROGRAM                      | fragment.program_temporaries  | 1     | 0
    PROGRAM                      | fragment.programs             | true  | false
    fog exp 0                    | fragment.fog                  | true  | false
    stencil equal 0 255          | depth_cache.stencil           | true  | false
    TEXTURE; copysubtexture 0 0 0 0 1 1; texture off | rop.copy_blocks | 1 | 0
    """)
    void aWorkloadJustFitsOrIsToldTheSetting(String state, String key, String enough, String tooLittle) {
        String trace = Traces.pixels(8, 8) + state.replace("TEXTURE", TEXTURE).replace("PROGRAM", PROGRAM) + ";"
                + Traces.layer(8, 8, 0);
        assertThat(Traces.run(trace, key + "=" + enough).lastFrame().color()).containsOnly(-1);
        assertThatThrownBy(() -> Traces.run(trace, key + "=" + tooLittle))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(key);
        assertThatThrownBy(() -> Traces.render(trace, key + "=" + tooLittle)).hasMessageContaining(key);
    }
}

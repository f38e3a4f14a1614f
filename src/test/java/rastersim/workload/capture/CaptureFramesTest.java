package rastersim.workload.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.command.Draw;
import rastersim.command.Recording;
import rastersim.command.Size;
import rastersim.config.Config;
import rastersim.testing.Traces;
import rastersim.testing.capture.Captures;
import rastersim.workload.CameraOptions;
import rastersim.workload.Workload;
import rastersim.workload.WorkloadOptions;

/** Which frames are drawn, in which window and with which context. */
class CaptureFramesTest {
    private static final String WINDOW = Captures.window(4, 1);
    private static final String SWAP = Captures.SWAP;
    private static final String CLEAR = "glClear COLOR_BUFFER_BIT|DEPTH_BUFFER_BIT;";
    private static final String ADDING = "glEnable BLEND; glBlendFunc ONE ONE;";

    private static Captures.Drawn draw(String calls, String frames) {
        return Captures.draw(Captures.write(calls), frames);
    }

    @Test
    void withNoRangeTheFrameWithTheMostVerticesIsTakenAndNamed() {
        String calls = WINDOW + CLEAR + SWAP + CLEAR + "glRecti 0 0 1 1; glRecti 2 0 3 1" + SWAP + CLEAR
                + "glRecti 0 0 4 1" + SWAP;
        Captures.Drawn drawn = draw(calls, null);
        assertThat(drawn.picture()).isEqualTo("W.W.");
        assertThat(drawn.warnings()).singleElement().asString().startsWith("has 3 frames; taking frame 2,");
    }

    @Test
    void framesBeforeTheRangeChangeStateAndDrawNothing() {
        Path file = Captures.write(
                WINDOW + "glColor3f 1 0 0; glRecti 0 0 1 1; glTranslatef 2 0 0" + SWAP + "glRecti 0 0 1 1" + SWAP);
        assertThat(Captures.draw(file, "2").picture()).isEqualTo("..R.");
        assertThat(Captures.draw(file, "1..2").picture()).isEqualTo("R.R.");
    }

    @Test
    void aRangePastTheEndIsCutOrRefused() {
        assertThat(draw(WINDOW + SWAP + SWAP, "2..5").warnings())
                .containsExactly("has 2 frames, so the range ends there and not at 5");
        assertThatThrownBy(() -> draw(WINDOW + SWAP + SWAP, "3"))
                .hasMessageContaining("has 2 frames, so there is no frame 3");
    }

    @Test
    void anEarlierFrameIsDrawnIfItWasCopiedToATextureThatIsUsed() {
        String copy = "glColor3f 0 1 0; glRecti 1 0 2 1; glBindTexture TEXTURE_2D 1; "
                + "glCopyTexImage2D TEXTURE_2D 0 RGB 1 0 1 1 0;";
        String use = "glColor3f 1 1 1; glEnable TEXTURE_2D; glRecti 3 0 4 1";
        Path file = Captures.write(WINDOW + CLEAR + copy + SWAP + CLEAR + SWAP + CLEAR + use + SWAP);
        assertThat(Captures.draw(file, "3").picture()).isEqualTo("...G");
        assertThat(Captures.read(file, "3", new ArrayList<>()).commands())
                .filteredOn(Draw.class::isInstance)
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pipeline.backends=1",
                "pipeline.backends=4",
                "pipeline.mode=binned",
                "pipeline.samples=4",
                "precision.depth_bits=16"
            })
    void aFrameThatNeverClearsStartsFromTheColourAndDepthBeforeIt(String setting) {
        String near = "glEnable DEPTH_TEST; glTranslatef 0 0 0.25; glColor3f 1 0 0; glRecti 0 0 2 1";
        String farther = "glDepthFunc GREATER; glTranslatef 0 0 0.25; glColor3f 0 1 0; glRecti 1 0 4 1";
        Recording second =
                Captures.read(Captures.write(WINDOW + CLEAR + near + SWAP + farther + SWAP), "2", new ArrayList<>());
        Config design = Traces.design(setting);
        assertThat(Captures.letters(Traces.render(second, design))).isEqualTo("RG..");
        assertThat(Captures.letters(Traces.run(second, design).lastFrame())).isEqualTo("RG..");
    }

    @Test
    void trailsAreFollowedForThirtyTwoFramesAndThenNamed() {
        Path file = Captures.write(WINDOW + ADDING + "glColor3ub 1 0 0;" + ("glRecti 0 0 1 1" + SWAP).repeat(40));
        assertThat(Captures.draw(file, "33")).isEqualTo(new Captures.Drawn("[210000]...", List.of()));
        Captures.Drawn cut = Captures.draw(file, "34");
        assertThat(cut.picture()).isEqualTo("[210000]...");
        assertThat(cut.warnings()).singleElement().asString().contains("only the last 32", "--frame-range 1..34");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eglCreateContext 1 2 null null = 9; eglMakeCurrent 1 2 2 9 = 1    | eglSwapBuffers 1 2
            wglCreateContext 1 = 9; wglMakeCurrent 1 9 = 1                    | wglSwapBuffers 1
            CGLCreateContext 1 null [9] = 0; CGLSetCurrentContext 9 = 0       | CGLFlushDrawable 9
            glXCreateNewContext 1 2 3 null 1 = 9; glXMakeContextCurrent 1 2 2 9 = 1 | glFlush
            """)
    void everyWindowSystemMakesContextsAndEndsFrames(String start, String end) {
        String calls = start + "; fake glViewport 0 0 2 1; glRecti -1 -1 0 1;" + end
                + "; glColor3f 0 0 1; glRecti 0 -1 1 1;" + end;
        assertThat(draw(calls, "1").picture()).isEqualTo("W.");
        assertThat(draw(calls, "2").picture()).isEqualTo(".B");
    }

    @Test
    void theWindowIsTheLastMadeUpViewportWhateverTheProgramsOwn() {
        String probe = "glXCreateContext 1 0 null 1 = 5; glXMakeCurrent 1 2 5 = 1; fake glViewport 0 0 32 32; "
                + "glColor3f 1 0 0; glXDestroyContext 1 5;";
        assertThat(draw(probe + WINDOW + "glViewport 0 0 8 8; glRecti 0 0 1 1" + SWAP, "1")
                        .picture())
                .isEqualTo("WW..");
    }

    @Test
    void contextsShareObjectsButNotState() {
        String loader = "@1 glXCreateContext 1 0 9 1 = 8; @1 glXMakeCurrent 1 3 8 = 1; @1 glColor3f 1 0 0; "
                + "@1 glNewList 1 COMPILE; @1 glRecti 1 0 2 1; @1 glEndList;";
        Captures.assertRow(".W..", loader + "glCallList 1");
        Captures.assertRow("....", loader.replace("0 9 1", "0 null 1") + "glCallList 1");
    }

    @Test
    void theSizeFlagScalesTheWindow() {
        WorkloadOptions doubled = new WorkloadOptions(new Size(8, 2), CameraOptions.DEFAULT);
        Path file = Captures.write(WINDOW + "glEnable SCISSOR_TEST; glScissor 1 0 3 1; glRecti 0 0 2 1" + SWAP);
        Recording scaled = Recording.of(Workload.of(file, doubled).open(warning -> {}));
        assertThat(Captures.letters(Traces.render(scaled, Config.DEFAULT))).isEqualTo("..WW..../..WW....");
    }

    @Test
    void aRangeOfATraceIsThoseFramesOfTheWhole() {
        String frames = Traces.pixels(2, 1) + "color 1 0 0;" + Traces.draw("points", 0.5, 0.5) + "frame;"
                + Traces.draw("points", 1.5, 0.5);
        assertThat(Captures.draw(Traces.write("rtrace 1;" + frames), "2").picture())
                .isEqualTo(".R");
        assertThat(Captures.draw(Traces.write("rtrace 2;" + frames), "2").picture())
                .isEqualTo("RR");
    }
}

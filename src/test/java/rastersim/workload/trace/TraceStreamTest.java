package rastersim.workload.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rastersim.command.BlendFactor;
import rastersim.command.Clear;
import rastersim.command.CommandStream;
import rastersim.command.Comparison;
import rastersim.command.Draw;
import rastersim.command.EndFrame;
import rastersim.command.HostFormat;
import rastersim.command.RasterState;
import rastersim.command.Recording;
import rastersim.command.Rect;
import rastersim.command.Size;
import rastersim.command.Slots;
import rastersim.command.geometry.PointState;
import rastersim.command.geometry.PolygonState;
import rastersim.command.mode.PolygonMode;
import rastersim.datapath.Frame;
import rastersim.input.BoundedCache;
import rastersim.testing.Traces;
import rastersim.workload.Bytes;
import rastersim.workload.CameraOptions;
import rastersim.workload.FileFixture;
import rastersim.workload.Workload;
import rastersim.workload.WorkloadOptions;

class TraceStreamTest extends FileFixture {
    private static final String POINT = "begin points; vertex 0 0; end; ";
    private static final String SCREEN =
            "begin triangle-strip; vertex -1 -1; vertex 1 -1; vertex -1 1; vertex 1 1; end; ";

    @Test
    void theDefaultsAreOpenGls() {
        Recording recording = trace(POINT);
        Draw draw = draws(recording).get(0);
        Rect whole = new Rect(0, 0, 640, 480);
        assertThat(recording.size()).isEqualTo(new Size(640, 480));
        assertThat(draw.label()).isEqualTo("t.rtrace:1");
        assertThat(draw.raster()).isEqualTo(RasterState.plain(whole, whole));
        assertThat(draw.fragment().tests().depthTest()).isNull();
        assertThat(draw.vertex().lighting()).isNull();
        assertThat(Traces.value(draw.geometry(), Slots.COLOR, 0)).containsOnly(1);
    }

    @Test
    void stateCarriesOverAFrameAndATrailingFrameAddsNone() {
        Recording recording = trace("DEPTH Less; BLEND ONE one-minus-dst-alpha; linewidth 2.5; pointsize 0.2; " + POINT
                + "frame; begin lines; vertex 0 0; vertex 1 1; end; frame; cull back");
        assertThat(recording.commands())
                .hasExactlyElementsOfTypes(Draw.class, EndFrame.class, Draw.class, EndFrame.class);
        Draw second = draws(recording).get(1);
        assertThat(second.fragment().tests().depthTest()).isEqualTo(Comparison.LESS);
        assertThat(second.fragment().color().rgb().destination()).isEqualTo(BlendFactor.ONE_MINUS_DST_ALPHA);
        assertThat(second.raster().lines().width()).isEqualTo(3 << HostFormat.SIZE_BITS);
        assertThat(draws(recording).get(0).raster().points()).isEqualTo(PointState.SMALL);
    }

    @ParameterizedTest
    @CsvSource({"back,ccw,true", "back,cw,false", "front,ccw,false", "front,cw,true"})
    void cullAndFrontGiveTheWindingToDrop(String cull, String front, boolean dropsClockwise) {
        PolygonState polygons = draws(trace("cull " + cull + "; front " + front + "; "
                        + "begin triangles; vertex 0 0; vertex 1 0; vertex 0 1; end"))
                .get(0)
                .raster()
                .polygons();
        assertThat(polygons.mode(dropsClockwise != polygons.clockwiseFront())).isNull();
        assertThat(polygons.mode(dropsClockwise == polygons.clockwiseFront())).isEqualTo(PolygonMode.FILL);
    }

    @Test
    void aForcedSizeScalesViewportAndScissor() {
        Path file = write("t.rtrace", "viewport 10 10 50 20; size 100 50; scissor 90 0 50 25; " + POINT);
        Recording recording = record(file, new WorkloadOptions(new Size(200, 150), CameraOptions.DEFAULT));
        assertThat(recording.size()).isEqualTo(new Size(200, 150));
        assertThat(draws(recording).get(0).raster())
                .extracting(RasterState::viewport, RasterState::scissor)
                .containsExactly(new Rect(20, 30, 100, 60), new Rect(180, 0, 20, 75));
    }

    @Test
    void clearHonoursTheDepthMask() {
        assertThat(trace("clear depth 0.5 color 1 0.2 0 2; depthwrite off; clear depth 0; depthwrite on")
                        .commands())
                .containsExactly(new Clear(true, 0xFFFF3300, true, 1 << 29, false, 0), new EndFrame(false));
    }

    @Test
    void clearHonoursTheScissorAndNoOtherState() {
        Frame frame = render(trace("size 3 1; clear color 0 0 1 1 depth 0.5; viewport 0 0 1 1; "
                + "depth never; cull front; alphatest never 0; "
                + "scissor 1 0 1 1; clear color 1 0.2 0 0.4 depth 1; scissor 2 0 5 5; clear depth 0"));
        assertThat(frame.color()).containsExactly(BLUE, 0x66FF3300, BLUE);
        assertThat(frame.depth()).endsWith((1 << 24) - 1, 0);
        assertThat(frame.depth()[0]).isCloseTo(1 << 23, within(1));
    }

    @Test
    void aClipPlaneStaysWhereTheModelviewPutIt() {
        // The plane keeps x >= 0.5 in eye space, which the later projection puts at the middle of the image.
        Frame frame = render(trace(
                "size 4 1; push; translate 0.5 0 0; clipplane 5 1 0 0 0; pop; matrix projection; ortho 0 1 -1 1 -1 1; "
                        + SCREEN));
        assertThat(frame.color()).containsExactly(BLACK, BLACK, WHITE, WHITE);
    }

    @Test
    void aProgramSamplesTheLastTextureEvenWhenTexturingIsOff() {
        write("my red.png", Bytes.png(1, RED));
        write("p.fp", "!!ARBfp1.0; TEX result.color, fragment.texcoord, texture, 2D;; END");
        String start = "size 1 1; texture \"my red.png\" CLAMP nearest; texture OFF; ";
        assertThat(render(trace(start + SCREEN)).color()).containsExactly(WHITE);
        assertThat(render(trace(start + "program p.fp; " + SCREEN)).color()).containsExactly(RED);
    }

    @Test
    void aMeshsOwnColoursApplyForThatDrawAlone() {
        write("m.mtl", "newmtl glass; Kd 0 0 1; d 0.5");
        write("m.obj", "mtllib m.mtl; v 0 0 0 1 0 0; v 1 0 0; v 2 0 0; usemtl glass; p 3; usemtl; p 1 2");
        List<Draw> draws = draws(trace("color 0 1 0; mesh m.obj; " + POINT));
        assertThat(draws)
                .extracting(draw -> Traces.value(draw.geometry(), Slots.COLOR, 0))
                .containsExactly(new double[] {1, 0, 0, 1}, new double[] {0, 0, 1, 0.5}, new double[] {0, 1, 0, 1});
        assertThat(Traces.value(draws.get(0).geometry(), Slots.COLOR, 1)).containsExactly(0, 1, 0, 1);
        assertThat(draws)
                .extracting(draw -> draw.fragment().color().rgb().source())
                .containsExactly(BlendFactor.ONE, BlendFactor.SRC_ALPHA, BlendFactor.ONE);
    }

    @Test
    void commandsComeBeforeTheRestOfTheFileIsRead() {
        try (CommandStream stream = Workload.of(write("t.rtrace", POINT + POINT + "nonsense"), WorkloadOptions.DEFAULT)
                .open(warnings::add)) {
            assertThat(List.of(stream.next(), stream.next())).hasOnlyElementsOfType(Draw.class);
            assertRefused(stream::hasNext, "t.rtrace:7");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "vertx 0 0|did you mean 'vertex'",
                "translate 1 2|expected 'translate X Y Z'",
                "scissor on|'scissor X Y W H' or 'scissor off'",
                "depth lesss|did you mean 'less'",
                "color 0,5 0 0|decimal comma",
                "normal nan 0 0|not a finite",
                "rtrace 3|version '3'",
                "size 16385 1|1 to 16384",
                "size 10 10|before any drawing",
                "light 8 off|0 to 7",
                "clipplane 6 off|0 to 5",
                "pop|no 'push'",
                "vertex 0 0|no 'begin'",
                "begin points|has no 'end'",
                "linewidth 0|above 0",
                "frustum -1 1 -1 1 0 1|above 0",
                "ortho 1 1 0 1 0 1|must each differ",
                "lookat 0 0 0 0 1 0 0 1 0|not along the view",
                "rotate 10 0 0 0|no length",
                "specular 1 1 1 129|0 to 128",
                "texture gone.png|no such file: 'gone.png'",
                "mesh t.rtrace|must end in .obj"
            })
    void aBadLineIsRefusedWithItsNumber(String line, String cause) {
        assertRefused(() -> trace("clear depth 1; " + line), "t.rtrace:2: ", cause);
    }

    @Test
    void faultsThatBuildUpAreRefusedWhereTheyShow() {
        assertRefused(() -> trace("push; ".repeat(257)), "t.rtrace:257", "the limit is 256");
        assertRefused(() -> trace("scale 1e38 1 1; ".repeat(9)), "t.rtrace:9", "beyond any number");
        assertRefused(() -> trace("begin lines; cull back; end"), "t.rtrace:2", "'begin' on line 1");
        assertRefused(() -> trace("scale 0 1 1; clipplane 0 1 0 0 0"), "t.rtrace:2", "inverted");
        write("m.obj", "v 0 0 0; p 2");
        assertRefused(() -> trace("mesh m.obj"), "t.rtrace:1: ", "m.obj:2: index 2");
    }

    @Test
    void theCacheForgetsTheLeastRecentlyUsedAndKeepsTheNewest() {
        BoundedCache<String, String> cache = new BoundedCache<>(String::length, 4);
        List<String> loads = new ArrayList<>();
        for (String key : "aa bb aa cc aa bb large large".split(" ")) {
            cache.get(key, () -> {
                loads.add(key);
                return key;
            });
        }
        assertThat(loads).containsExactly("aa", "bb", "cc", "bb", "large");
    }
}

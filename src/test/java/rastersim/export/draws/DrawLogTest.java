package rastersim.export.draws;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rastersim.config.Config;
import rastersim.export.OutputFolder;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.watch.Recorders;
import rastersim.pipeline.RunListener;
import rastersim.pipeline.Simulation;
import rastersim.testing.Traces;

class DrawLogTest {
    @TempDir
    Path folder;

    private WorstFrame watch(String trace) {
        try (OutputFolder out = new OutputFolder(folder, "run", warning -> {});
                TraceFolder files = new TraceFolder(out, false)) {
            Simulation simulation =
                    new Simulation(Config.DEFAULT, Traces.of(trace).replay());
            DrawLog log = new DrawLog(simulation, files);
            Recorders recorders = new Recorders();
            recorders.add(watched -> List.of(log));
            recorders.watch(simulation, RunListener.NONE);
            return log.worstFrame();
        }
    }

    @Test
    void equalLayersCostTheSameAndADrawThatIsCulledCostsNextToNothing() {
        String layer = Traces.layer(32, 32, 0.5);
        WorstFrame frame =
                watch(Traces.pixels(32, 32) + layer + layer + Traces.draw("triangles", 40, 0, 50, 0, 40, 9) + layer);
        Map<Long, Long> cycles =
                frame.costliest().stream().collect(Collectors.toMap(draw -> draw.number, draw -> draw.cycles));
        assertThat(cycles.get(1L)).isGreaterThanOrEqualTo(32 * 32 / 4).isEqualTo(cycles.get(3L));
        assertThat(cycles.get(2L)).isLessThan(cycles.get(1L) / 10);
    }

    @Test
    void aHighlightTintsTheDrawsQuadsAndGreysTheRest() {
        WorstFrame frame = watch(Traces.pixels(4, 2) + "clear color 1 1 1 1;color 0 0 0;"
                + Traces.draw("quads", 2, 0, 4, 0, 4, 2, 2, 2));
        int grey = 3 * 255 / 7 * 0x010101;
        int halfOrange = 0x734F00;
        assertThat(frame.highlight(frame.costliest().get(0)).pixels()).startsWith(grey, grey, halfOrange, halfOrange);
    }
}

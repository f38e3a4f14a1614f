package rastersim.mesa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rastersim.command.Recording;
import rastersim.config.Choices.ClipperMode;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.datapath.Frame;
import rastersim.testing.Traces;

class MesaImagesTest {
    @ParameterizedTest
    @MethodSource("rastersim.mesa.MesaCase#all")
    void everyClipperModeMatchesMesa(MesaCase mesa) throws IOException {
        Recording workload = Traces.of(mesa.trace());
        for (ClipperMode mode : ClipperMode.values()) {
            Frame frame = Traces.run(workload, Config.DEFAULT.with(GeometrySettings.CLIPPER_MODE, mode))
                    .lastFrame();
            assertThat(mesa.percentMissed(frame)).as("%s, %s", mesa, mode).isLessThanOrEqualTo(mesa.misses());
        }
    }

    @Test
    void oneSubpixelBitTooFewIsNoticed() throws IOException {
        MesaCase exact = MesaCase.all().stream()
                .filter(it -> it.toString().equals("fill-rule"))
                .findFirst()
                .orElseThrow();
        assertThat(exact.percentMissed(
                        Traces.render(Traces.of(exact.trace()), Traces.design("precision.subpixel_bits=7"))))
                .isPositive();
    }
}

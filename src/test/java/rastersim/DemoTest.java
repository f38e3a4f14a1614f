package rastersim;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import rastersim.analysis.Summary;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.pipeline.RunResult;
import rastersim.testing.Traces;
import rastersim.workload.Workload;
import rastersim.workload.WorkloadOptions;

/** Pins what the README says of the demo. Mesa's image and the closed forms are what show these to be right. */
class DemoTest {
    private static final String SHA256 = "5b8fe692c69045f8f5522f3f0922aa13ac78768e5dd9e191423430ec052b0268";
    private static final long CYCLES = 644_055;

    @Test
    void theDemoHasTheImageAndCyclesThatTheReadmeShows() throws IOException {
        RunResult demo =
                Traces.run(Recording.of(Workload.demo(WorkloadOptions.DEFAULT).open(warning -> {})), Config.DEFAULT);
        assertThat(Summary.of(demo).text("frame_sha256")).isEqualTo(SHA256);
        assertThat(demo.totals().cycles()).isEqualTo(CYCLES);
        assertThat(demo.saturations()).isEmpty();
        assertThat(Files.readString(Path.of("README.md")))
                .contains(String.format(Locale.ROOT, "%,d cycles", CYCLES), SHA256.substring(0, 16));
        BufferedImage shown = ImageIO.read(Path.of("reports/demo.png").toFile());
        assertThat(shown.getRGB(0, 0, 640, 480, null, 0, 640))
                .isEqualTo(Arrays.stream(demo.lastFrame().color())
                        .map(argb -> argb | 0xFF00_0000)
                        .toArray());
    }
}

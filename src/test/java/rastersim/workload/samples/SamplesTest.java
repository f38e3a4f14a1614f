package rastersim.workload.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import rastersim.command.Recording;
import rastersim.command.Size;
import rastersim.workload.CameraOptions;
import rastersim.workload.FileFixture;
import rastersim.workload.Workload;
import rastersim.workload.WorkloadOptions;

class SamplesTest extends FileFixture {
    private static final Path TRACES = Path.of("traces");

    @Test
    void theTracesAndAssetsAreWhatTheGeneratorWrites() throws IOException {
        Samples.texts().forEach((name, text) -> assertThat(TRACES.resolve(name)).hasContent(text.toString()));
        for (var image : Samples.images().entrySet()) {
            int[] stored = pixels(ImageIO.read(TRACES.resolve(image.getKey()).toFile()));
            assertThat(Arrays.mismatch(stored, pixels(image.getValue())))
                    .as(image.getKey())
                    .isEqualTo(-1);
        }
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    @Test
    void everySampleDrawsWithoutAWarning() {
        for (String name : Samples.texts().keySet()) {
            if (name.endsWith(".rtrace")) {
                assertThat(draws(record(TRACES.resolve(name), WorkloadOptions.DEFAULT)))
                        .isNotEmpty();
            }
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void theEmbeddedDemoIsTheOneInTraces() {
        WorkloadOptions small = new WorkloadOptions(new Size(64, 48), CameraOptions.DEFAULT);
        assertThat(render(Recording.of(Workload.demo(small).open(warnings::add)))
                        .color())
                .isEqualTo(render(record(TRACES.resolve("demo.rtrace"), small)).color());
    }
}

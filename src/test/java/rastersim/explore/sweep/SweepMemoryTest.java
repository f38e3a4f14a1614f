package rastersim.explore.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rastersim.testing.Jvm;

class SweepMemoryTest {
    @TempDir
    Path folder;

    /** Holding every metric of every point would fill this heap before half of them had run. */
    @Test
    void fourThousandPointsFitInAHeapOfSixteenMegabytes() throws IOException, InterruptedException {
        Path trace = Files.writeString(folder.resolve("empty.rtrace"), "size 4 4\n");
        ProcessBuilder command = Jvm.with("-Xmx16m", "rastersim.cli.Main");
        // Without java.desktop no chart is drawn, which leaves the heap to the points.
        command.command().add(1, "--limit-modules=java.base");
        command.command().add(1, "-XX:+ExitOnOutOfMemoryError");
        command.command().addAll(List.of("sweep", trace.toString(), "-o", folder.toString(), "-j", "1"));
        command.command().addAll(List.of("--vary", "memory.latency=1..1000", "--vary", "clock.mhz=1..4"));
        Path log = folder.resolve("log");
        int code = command.redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(code).as(Files.readString(log)).isZero();
        assertThat(Files.readAllLines(folder.resolve("sweep.csv"))).hasSize(4001);
    }
}

package rastersim.datapath;

import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.testing.JmhDefaults;
import rastersim.testing.Traces;

/** What further threads give {@code render}, with no file read or written. */
public class RendererBenchmark extends JmhDefaults {
    @Param({"traces/fill.rtrace", "traces/geometry.rtrace"})
    public String workload = "";

    @Param({"1", "2"})
    public int threads;

    private Recording commands;

    @Setup
    public void read() {
        commands = Traces.of(Path.of(workload));
    }

    @Benchmark
    public RenderResult render() {
        return new Renderer(Config.DEFAULT, threads).render(commands.replay(), frame -> {});
    }
}

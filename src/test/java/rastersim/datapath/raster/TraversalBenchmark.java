package rastersim.datapath.raster;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import rastersim.command.Recording;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.Traversal;
import rastersim.config.Config;
import rastersim.config.Settings;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.pipeline.RasterizerRig;
import rastersim.testing.JmhDefaults;
import rastersim.testing.Traces;

/** One step of a traversal, which is one cycle of the rasterizer, over a triangle of about 2,000 pixels. */
public class TraversalBenchmark extends JmhDefaults {
    @Param
    public Traversal traversal = Traversal.EDGE_WALK;

    private final Quad quad = new Quad();
    private Rasterizer rasterizer;
    private Shape triangle;

    @Setup
    public void setUpTriangle() {
        Config config = Config.DEFAULT;
        Recording scene =
                Traces.of(Traces.pixels(128, 128) + Traces.draw("triangles", 10.3, 8.1, 80.7, 30.4, 25.2, 70));
        triangle = RasterizerRig.shapesOf(config, scene).get(0);
        rasterizer = new Rasterizer(
                traversal,
                config.get(BackEndSettings.LINES),
                config.get(Settings.TILE_SIZE),
                scene.size(),
                new Precision(config));
        rasterizer.start(triangle, triangle.box);
    }

    @Benchmark
    public boolean step() {
        if (rasterizer.isDone()) rasterizer.start(triangle, triangle.box);
        return rasterizer.step(quad);
    }
}

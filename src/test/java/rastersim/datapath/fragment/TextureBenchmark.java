package rastersim.datapath.fragment;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import rastersim.command.Sampler;
import rastersim.command.Sampler.Filter;
import rastersim.command.Sampler.Wrap;
import rastersim.command.Texture;
import rastersim.config.Config;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.testing.JmhDefaults;
import rastersim.workload.image.Mipmaps;
import rastersim.workload.image.TextureImage;

/** Filters one full quad, at one and a half texels a pixel, so that trilinear filtering reads two levels. */
public class TextureBenchmark extends JmhDefaults {
    private static final int SIDE = 256;
    private static final long PER_PIXEL = (3L << TextureUnit.COORDINATE_BITS) / (2 * SIDE);

    @Param({"nearest", "bilinear", "trilinear"})
    public String filter = "nearest";

    private final TextureUnit unit = new TextureUnit(new Precision(Config.DEFAULT), null);
    private final Quad quad = new Quad();
    private Sampler sampler;
    private long pixel;

    @Setup
    public void makeTexture() {
        TextureImage noise = new TextureImage(
                "noise", SIDE, SIDE, new Random(1).ints(SIDE * SIDE).toArray());
        Filter chosen = switch (filter) {
            case "nearest" -> Filter.NEAREST;
            case "bilinear" -> Filter.BILINEAR;
            default -> Filter.TRILINEAR;
        };
        sampler = new Sampler(new Texture(0, Mipmaps.of(noise)), chosen, Wrap.REPEAT, Wrap.REPEAT);
    }

    @Benchmark
    public int[] quad() {
        pixel += 2;
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            unit.u[sample] = (pixel + (sample & 1)) * PER_PIXEL;
            unit.v[sample] = (pixel / SIDE + (sample >> 1)) * PER_PIXEL;
        }
        unit.sample(sampler, quad, Quad.ALL, false);
        return unit.texels;
    }
}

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
import rastersim.datapath.texture.BoundTexture;
import rastersim.datapath.texture.RequestBuilder;
import rastersim.datapath.texture.RewrittenImages;
import rastersim.datapath.texture.TextureRead;
import rastersim.datapath.texture.TextureUnit;
import rastersim.fixed.Saturations;
import rastersim.testing.JmhDefaults;
import rastersim.workload.image.Mipmaps;
import rastersim.workload.image.TextureImage;

/**
 * Addresses and filters one full quad, at one and a half texels a pixel, so that trilinear filtering reads two levels.
 */
public class TextureBenchmark extends JmhDefaults {
    private static final int SIDE = 256;
    private static final Precision PRECISION = new Precision(Config.DEFAULT);
    private static final long PER_PIXEL = (3L << PRECISION.texcoordFraction) / (2 * SIDE);

    @Param({"nearest", "bilinear", "trilinear"})
    public String filter = "nearest";

    private final RequestBuilder requests = new RequestBuilder(PRECISION, new Saturations());
    private final TextureUnit unit = new TextureUnit(PRECISION, null);
    private final Quad quad = new Quad();
    private final int[] noBias = new int[Quad.SAMPLES];
    private BoundTexture texture;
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
        Sampler sampler = new Sampler(new Texture(0, Mipmaps.of(noise)), chosen, Wrap.REPEAT, Wrap.REPEAT);
        texture = new BoundTexture(0, sampler, new RewrittenImages());
        quad.readCount = 1;
    }

    @Benchmark
    public int[] quad() {
        pixel += 2;
        TextureRead read = quad.request(0);
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            read.s[sample] = (pixel + (sample & 1)) * PER_PIXEL;
            read.t[sample] = (pixel / SIDE + (sample >> 1)) * PER_PIXEL;
        }
        requests.finish(read, texture, Quad.ALL, noBias);
        unit.address(quad);
        unit.filter(quad);
        return read.texels;
    }
}

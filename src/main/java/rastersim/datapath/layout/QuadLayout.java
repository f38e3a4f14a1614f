package rastersim.datapath.layout;

import rastersim.config.Config;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.fixed.BitFields;

/** The bits of a quad. */
public final class QuadLayout {
    private final Precision precision;

    public QuadLayout(Config config) {
        precision = new Precision(config);
    }

    /** Where it is, and which of its samples are alive. */
    public void describePlace(Quad quad, BitFields fields) {
        fields.unsigned("quad_x", precision.windowBits - 2, quad.x >> 1);
        fields.unsigned("quad_y", precision.windowBits - 2, quad.y >> 1);
        fields.unsigned("mask", Quad.SAMPLES, quad.mask);
    }

    /** Each sample's depth and, once shaded, its colour. */
    public void describeSamples(Quad quad, boolean shaded, BitFields fields) {
        for (int i = 0; i < Quad.SAMPLES; i++) {
            fields.unsigned("depth" + i, precision.depthBits, quad.depth[i]);
            if (shaded) {
                fields.onlyIf((quad.mask >> i & 1) != 0)
                        .unsigned("color" + i, 32, Integer.toUnsignedLong(quad.color[i]));
            }
        }
    }
}

package rastersim.datapath.output;

import rastersim.command.Comparison;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Quad;

/** The depth test and write, the same before shading and after. */
public final class DepthTester {
    private final Framebuffer target;

    public DepthTester(Framebuffer target) {
        this.target = target;
    }

    /** Takes the fragments that fail out of the quad, and writes the others' depth if the draw does. */
    public void test(Quad quad) {
        Comparison function = quad.state.depthTest;
        boolean writes = quad.state.writesDepth;
        int[] buffer = target.depth;
        for (int left = quad.mask; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            int offset = quad.offset(sample, target.width);
            if (!function.passes(quad.depth[sample], Integer.toUnsignedLong(buffer[offset]))) {
                quad.mask &= ~(1 << sample);
            } else if (writes) {
                buffer[offset] = (int) quad.depth[sample];
            }
        }
    }
}

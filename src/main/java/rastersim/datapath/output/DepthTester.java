package rastersim.datapath.output;

import rastersim.datapath.Framebuffer;
import rastersim.datapath.Quad;

/** The depth test and write, the same before shading and after. */
public final class DepthTester {
    private final int[] buffer;
    private final int width;

    public DepthTester(Framebuffer target) {
        buffer = target.depth;
        width = target.width;
    }

    /** Takes the fragments that fail out of the quad, and writes the others' depth if the draw does. */
    public void test(Quad quad) {
        int first = quad.offset(0, width);
        quad.mask = test(quad, 0, first, 0)
                | test(quad, 1, first, 1)
                | test(quad, 2, first, width)
                | test(quad, 3, first, width + 1);
    }

    /** Returns the sample's bit if it passes. It selects with masks, as the host cannot predict such branches. */
    private int test(Quad quad, int sample, int first, int distance) {
        int alive = (quad.mask >> sample) & 1;
        // A sample that is not alive may lie outside the frame; the first never does, and stands in for it.
        int offset = first + (distance & -alive);
        int stored = buffer[offset];
        int passes = alive & quad.state.output.depthTest.bit(quad.depth[sample], Integer.toUnsignedLong(stored));
        if (quad.state.output.writesDepth) buffer[offset] = stored ^ ((stored ^ (int) quad.depth[sample]) & -passes);
        return passes << sample;
    }
}

package rastersim.datapath.output;

import rastersim.command.fragment.StencilTest;
import rastersim.command.mode.StencilOp;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Quad;

/** The stencil and depth tests and their writes, the same before shading and after. */
public class DepthTester {
    private final int[] buffer;
    private final byte[] stencil;
    private final int width;

    public DepthTester(Framebuffer target) {
        buffer = target.depth;
        stencil = target.stencil;
        width = target.width;
    }

    /**
     * Takes the fragments that fail out of the quad, and writes what the draw does. Returns those whose stencil it
     * wrote.
     */
    public int test(Quad quad) {
        if (quad.state.output.usesStencil) return testWithStencil(quad);
        testDepth(quad);
        return 0;
    }

    private int testWithStencil(Quad quad) {
        StencilTest side = quad.state.fragment().tests().stencil(quad.backFacing);
        int entered = quad.mask;
        for (int left = entered; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            if (!side.passes(stencil[quad.offset(sample, width)])) quad.mask &= ~(1 << sample);
        }
        int passed = quad.mask;
        testDepth(quad);
        return update(quad, entered & ~passed, side, side.fail())
                | update(quad, passed & ~quad.mask, side, side.depthFail())
                | update(quad, quad.mask, side, side.pass());
    }

    private int update(Quad quad, int samples, StencilTest side, StencilOp op) {
        if (op == StencilOp.KEEP || side.writeMask() == 0) return 0;
        for (int left = samples; left != 0; left &= left - 1) {
            int offset = quad.offset(Integer.numberOfTrailingZeros(left), width);
            int stored = stencil[offset] & 0xFF;
            int value = switch (op) {
                case KEEP -> stored;
                case ZERO -> 0;
                case REPLACE -> side.reference();
                case INCR -> Math.min(stored + 1, 0xFF);
                case DECR -> Math.max(stored - 1, 0);
                case INVERT -> ~stored;
                case INCR_WRAP -> stored + 1;
                case DECR_WRAP -> stored - 1;
            };
            stencil[offset] = (byte) (stored ^ ((stored ^ value) & side.writeMask()));
        }
        return samples;
    }

    private void testDepth(Quad quad) {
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

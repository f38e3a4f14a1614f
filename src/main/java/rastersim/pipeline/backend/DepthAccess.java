package rastersim.pipeline.backend;

import rastersim.datapath.Quad;
import rastersim.datapath.output.DepthTester;
import rastersim.memory.store.Claim;
import rastersim.memory.store.SampleStore;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.Counters;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Packet;

/** A quad's use of the depth and stencil samples that it has claimed: the same in early_z and in the ROP. */
final class DepthAccess {
    private final TestBuffers buffers;
    private final SampleStore depth;
    private final DepthTester tester;
    private final Counters counters;

    DepthAccess(Chip chip, TestBuffers buffers) {
        this.buffers = buffers;
        depth = buffers.depth();
        tester = chip.arithmetic().depthTester(chip);
        counters = chip.counters();
    }

    /** Whether every earlier quad that uses the same buffers has had its test. */
    boolean isNext(Packet<Quad> packet) {
        return (!packet.holdsDepth || depth.isOldest(packet.depthClaim))
                && (!packet.holdsStencil || buffers.usedStencil().isOldest(packet.stencilClaim));
    }

    boolean hasArrived(Packet<Quad> packet) {
        return (!packet.holdsDepth || depth.hasArrived(packet.depthClaim))
                && (!packet.holdsStencil || buffers.usedStencil().hasArrived(packet.stencilClaim));
    }

    /** Tests and writes, counts the fragments that fail, and lets the samples go. Returns those that it wrote. */
    int test(Packet<Quad> packet, Count rejected) {
        Quad quad = packet.work;
        int before = quad.mask;
        int newStencil = tester.test(quad);
        int newDepth = quad.state.output.writesDepth ? quad.mask : 0;
        counters.addFragments(rejected, quad, before & ~quad.mask);
        if (packet.holdsDepth) release(depth, packet, newDepth, packet.depthClaim);
        if (packet.holdsStencil) release(buffers.usedStencil(), packet, newStencil, packet.stencilClaim);
        packet.holdsDepth = false;
        packet.holdsStencil = false;
        return newDepth | newStencil;
    }

    private static void release(SampleStore store, Packet<Quad> packet, int written, Claim claim) {
        if (written != 0) store.written(packet.work, written, claim, packet.lastPass);
        store.release(claim);
    }
}

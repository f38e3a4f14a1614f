package rastersim.pipeline.backend;

import rastersim.datapath.Quad;
import rastersim.datapath.output.DepthTester;
import rastersim.memory.store.SampleStore;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.Counters;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Packet;

/** A quad's use of the depth samples that it has claimed: the same in early_z and in the ROP. */
final class DepthAccess {
    private final SampleStore store;
    private final DepthTester tester;
    private final Counters counters;

    DepthAccess(Chip chip, SampleStore store) {
        this.store = store;
        tester = new DepthTester(chip.target());
        counters = chip.counters();
    }

    /** Whether every earlier quad has had its test. */
    boolean isNext(Packet<Quad> packet) {
        return store.isOldest(packet.depthClaim);
    }

    boolean hasArrived(Packet<Quad> packet) {
        return store.hasArrived(packet.depthClaim);
    }

    /** Tests and writes, counts the fragments that fail, and lets the samples go. Returns those that it wrote. */
    int test(Packet<Quad> packet, Count rejected) {
        Quad quad = packet.work;
        int before = quad.mask;
        int written = !tester.test(quad) ? 0 : quad.state.output.usesStencil ? before : quad.mask;
        counters.addFragments(rejected, quad, before & ~quad.mask);
        if (written != 0) store.written(quad, written, packet.depthClaim, packet.lastPass);
        store.release(packet.depthClaim);
        packet.holdsDepth = false;
        return written;
    }

    boolean isDrained() {
        return store.isDrained();
    }
}

package rastersim.pipeline.backend;

import rastersim.datapath.Quad;
import rastersim.datapath.output.DepthTester;
import rastersim.memory.TileCache;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.Counters;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Packet;

/** A quad's use of the depth tile that it has claimed: the same in early_z and in the ROP. */
final class DepthAccess {
    private final TileCache cache;
    private final DepthTester tester;
    private final Counters counters;

    DepthAccess(Chip chip, TileCache cache) {
        this.cache = cache;
        tester = new DepthTester(chip.target());
        counters = chip.counters();
    }

    /** Whether every earlier quad has had its test. */
    boolean isNext(Packet<Quad> packet) {
        return cache.isOldest(packet.depthClaim);
    }

    boolean hasArrived(Packet<Quad> packet) {
        return cache.hasArrived(packet.depthClaim);
    }

    /** Tests and writes, counts the fragments that fail, and lets the tile go. */
    void test(Packet<Quad> packet, Count rejected) {
        Quad quad = packet.work;
        int before = quad.mask;
        boolean wrote = tester.test(quad);
        counters.addFragments(rejected, quad, before & ~quad.mask);
        // After a tile's last pass nothing reads its depth, so that never leaves the chip.
        if (wrote && !packet.lastPass) cache.markDirty(packet.depthClaim);
        cache.release(packet.depthClaim);
        packet.holdsDepth = false;
    }
}

package rastersim.memory.store;

import rastersim.clock.Clock;
import rastersim.datapath.Quad;

/** A whole buffer in on-chip RAM, with a read and a write in every cycle. Claims only keep the order. */
public final class ChipBuffer extends Store implements SampleStore {
    public ChipBuffer(Clock clock, String name) {
        super(clock, "a place in the " + name + " buffer");
    }

    @Override
    public boolean claim(Quad quad, boolean reads, Claim claim) {
        claim.serial = ++claims;
        claim.line = 0;
        return true;
    }

    @Override
    public boolean hasArrived(Claim claim) {
        return true;
    }

    @Override
    public void written(Quad quad, int samples, Claim claim, boolean lastPass) {}

    @Override
    public boolean isDrained() {
        return true;
    }
}

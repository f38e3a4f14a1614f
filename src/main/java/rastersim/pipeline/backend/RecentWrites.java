package rastersim.pipeline.backend;

import rastersim.clock.Clock;
import rastersim.clock.Signal;
import rastersim.config.Choices.HazardPolicy;
import rastersim.config.Settings;
import rastersim.datapath.Quad;
import rastersim.memory.Storage;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.Part;

/**
 * The writes that are still on their way through a read-modify-write unit. A design that forwards keeps their values,
 * and never waits. One that stalls keeps only their places, and holds back a quad that would read one.
 */
final class RecentWrites {
    private final Clock clock;
    private final Signal landing;
    private final boolean stalls;
    private final int latency;

    // The last writes, in a ring.
    private final int[] places;
    private final int[] masks;
    private final long[] landsAt;
    private int next;

    RecentWrites(Part part, int latency, int sampleBits) {
        Chip chip = part.chip();
        this.latency = latency;
        clock = chip.clock();
        landing = new Signal(clock, "its own earlier write of the same pixels to land");
        stalls = chip.get(Settings.HAZARDS) == HazardPolicy.STALL;
        places = new int[latency];
        masks = new int[latency];
        landsAt = new long[latency];
        int placeBits = 2 * chip.precision().windowBits + chip.itemSamples();
        // A primitive visits no sample twice, so a design that drains after each has nothing to keep.
        if (chip.get(Settings.HAZARDS) == HazardPolicy.DRAIN) return;
        part.holds(Storage.Kind.FORWARDING, latency, placeBits + (stalls ? 0 : chip.itemSamples() * sampleBits));
    }

    /** Whether a quad must wait to read. If so, the stage is woken when that write has landed. */
    boolean holdUp(Quad quad) {
        for (int i = 0; stalls && i < latency; i++) {
            if (landsAt[i] <= clock.now() || places[i] != placeOf(quad) || (masks[i] & quad.mask) == 0) continue;
            landing.awaitIn(landsAt[i] - clock.now());
            return true;
        }
        return false;
    }

    /** Notes a write of some of a quad's samples that starts now, and occupies the unit for that many cycles. */
    void add(Quad quad, int samples, int cycles) {
        if (!stalls) return;
        places[next] = placeOf(quad);
        masks[next] = samples;
        landsAt[next] = clock.now() + cycles - 1 + latency;
        next = (next + 1) % latency;
    }

    private static int placeOf(Quad quad) {
        return quad.y << 15 | quad.x >> 1;
    }
}

package rastersim.memory.store;

import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import rastersim.clock.Activity;
import rastersim.clock.Clock;
import rastersim.clock.ItemFormat;
import rastersim.datapath.Quad;
import rastersim.memory.Region;
import rastersim.memory.Storage;
import rastersim.memory.StorageSink;
import rastersim.memory.port.ClientPort;
import rastersim.memory.port.Request;

/**
 * A buffer in memory with no cache. A claim reads its samples if it needs them, and a write goes straight out. A table
 * keeps each quad from its claim until its write has ended, so that no later one reads a value that is out of date.
 */
public final class UncachedBuffer extends Store implements SampleStore {
    private final ClientPort reads;
    private final ClientPort writes;
    private final Access access;
    private final Entry[] pending;

    /** Claims up to this one have been released, and their writes have ended. */
    private long retired;

    /**
     * How the buffer is used.
     *
     * @param samples in an item: 4, or 1 where fragments flow singly
     * @param forwards whether a read takes its values from a pending quad that has them
     * @param stored from a sample's offset in the framebuffer to its bits
     */
    public record Access(BufferLayout layout, int samples, boolean forwards, IntToLongFunction stored) {
        /** Of the FIFO of writes, which holds their data. */
        public ItemFormat<Request> writeFormat() {
            return Request.carrying((request, fields) -> {
                if (samples > 1) fields.unsigned("mask", samples, request.mask);
                for (int i = 0; i < samples; i++) fields.unsigned("data" + i, layout.sampleBits(), request.words[i]);
            });
        }

        private int bytes() {
            return samples == 1 ? layout.bytes(1) : 2 * layout.bytes(2);
        }

        private int offset(Quad quad, int lane) {
            int sample = samples == 1 ? Integer.numberOfTrailingZeros(quad.mask) % Quad.SAMPLES : lane;
            return quad.offset(sample, layout.samples().width());
        }
    }

    private static final class Entry {
        int offset;
        int mask;
        boolean hasValues;
        long writesUntilOwn;
    }

    public UncachedBuffer(
            Clock clock, ClientPort reads, ClientPort writes, Access access, int entries, StorageSink storage) {
        super(clock, "a pending " + reads.name() + " access");
        this.reads = reads;
        this.writes = writes;
        this.access = access;
        pending = Stream.generate(Entry::new).limit(entries).toArray(Entry[]::new);
        storage.holds(
                Storage.Kind.FORWARDING,
                entries,
                Region.ADDRESS_BITS + access.samples() * (1 + access.layout().sampleBits()));
    }

    @Override
    public boolean claim(Quad quad, boolean needsValues, Claim claim) {
        if (!isRetired(claims + 1 - pending.length, true)) return false;
        int offset = access.offset(quad, 0);
        long earlier = needsValues ? lastPendingAt(offset, quad.mask) : Claim.NONE;
        if (earlier != Claim.NONE) {
            Entry source = entry(earlier);
            if (!access.forwards() || !source.hasValues || (quad.mask & ~source.mask) != 0) {
                return fail(Activity.HAZARD);
            }
        } else if (needsValues) {
            if (!reads.awaitRoom()) return fail(Activity.MEMORY);
            reads.read(offset, access.bytes());
        }
        claim.serial = ++claims;
        claim.requests = needsValues ? reads.requests() : 0;
        claim.line = (int) (claims % pending.length);
        Entry entry = entry(claims);
        entry.offset = offset;
        entry.mask = quad.mask;
        entry.hasValues = needsValues;
        return true;
    }

    private long lastPendingAt(int offset, int mask) {
        for (long serial = claims; serial > retired; serial--) {
            Entry entry = entry(serial);
            if (entry.offset == offset && (entry.mask & mask) != 0) {
                return isRetired(serial, false) ? Claim.NONE : serial;
            }
        }
        return Claim.NONE;
    }

    private boolean isRetired(long serial, boolean wantsItsPlace) {
        if (serial <= retired) return true;
        if (wantsItsPlace ? !isVacated(serial) : !isReleased(serial)) return fail(Activity.BLOCKED);
        if (!writes.hasEnded(entry(serial).writesUntilOwn)) return fail(Activity.MEMORY);
        retired = serial;
        return true;
    }

    private Entry entry(long serial) {
        return pending[(int) (serial % pending.length)];
    }

    @Override
    public boolean hasArrived(Claim claim) {
        return reads.hasEnded(claim.requests) && writes.awaitRoom();
    }

    @Override
    public void written(Quad quad, int samples, Claim claim, boolean lastPass) {
        int first = pending[claim.line].offset;
        for (int lane = 0; lane < access.samples(); lane++) {
            boolean used = access.samples() == 1 || (samples >> lane & 1) != 0;
            int offset = access.samples() == 1 ? first : access.offset(quad, lane);
            writes.next().words[lane] = used ? access.stored().applyAsLong(offset) : 0;
        }
        writes.next().mask = samples;
        writes.write(first, access.bytes());
    }

    @Override
    public void release(Claim claim) {
        pending[claim.line].writesUntilOwn = writes.requests();
        super.release(claim);
    }

    @Override
    public boolean isDrained() {
        return writes.isDrained();
    }
}

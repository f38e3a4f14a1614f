package rastersim.memory;

import java.util.BitSet;
import rastersim.clock.Clock;
import rastersim.datapath.TileGrid;
import rastersim.fixed.Bits;

/** A cache of whole framebuffer tiles, with a flag per tile for fast clear: a cleared tile is never read. */
public final class TileCache extends Cache {
    private static final int FLAGS_PER_CYCLE = 64;

    private final TileGrid grid;
    private final int samples;

    // Sets of tiles, by address.
    private final BitSet stored = new BitSet();
    private final BitSet complete = new BitSet();

    private int lastTile;
    private int lastAddress;
    private int flushedLines;
    private int resolving = -1;

    public TileCache(Clock clock, Channel channel, TileGrid grid, Capacity capacity) {
        super(clock, channel, capacity.bytes(), capacity.tileBytes(), capacity.ways());
        this.grid = grid;
        samples = capacity.samples();
    }

    /** The size of the cache, and how many samples the flush has to resolve into each pixel. */
    public record Capacity(int bytes, int tileBytes, int ways, int samples) {}

    /** Claims the tile around a sample, or says that the caller must try again in a later cycle. */
    public boolean claim(int x, int y, Claim claim) {
        int tile = grid.tileAt(x, y);
        if (tile != lastTile) lastAddress = Address.morton(grid.column(x), grid.row(y));
        lastTile = tile;
        return claim(lastAddress, claim);
    }

    /** Marks every tile as cleared, and returns the cycles that takes. No claim is open. */
    public int clear() {
        invalidate();
        stored.clear();
        complete.clear();
        flushedLines = 0;
        return Bits.divideUp(grid.count(), FLAGS_PER_CYCLE);
    }

    /** The claimed tile will not be visited again in this frame, so it is resolved as it leaves the chip. */
    public void markComplete(Claim claim) {
        complete.set((int) addressAt(claim.line));
    }

    @Override
    protected boolean needsFill(long address) {
        return stored.get((int) address);
    }

    @Override
    protected void writeBack(long address) {
        boolean resolved = complete.get((int) address);
        channel.write(address, resolved ? lineBytes / samples : lineBytes);
        stored.set((int) address, !resolved);
    }

    /** Whether the frame's end still needs a request: a dirty tile's write, or a supersampled tile's resolve. */
    public boolean needsFlush() {
        while (flushedLines < lines() && !isDirty(flushedLines)) flushedLines++;
        return flushedLines < lines() || (samples > 1 && !stored.isEmpty());
    }

    /** Makes the next request that {@link #needsFlush} found, unless the channel is full. */
    public boolean flushNext() {
        if (flushedLines < lines()) return clean(flushedLines);
        if (channel.isFull()) return false;
        if (resolving < 0) {
            resolving = stored.length() - 1;
            channel.read(resolving, lineBytes);
        } else {
            channel.write(resolving, lineBytes / samples);
            stored.clear(resolving);
            resolving = -1;
        }
        return true;
    }
}

package rastersim.memory.store;

import java.util.BitSet;
import rastersim.clock.Clock;
import rastersim.datapath.Quad;
import rastersim.datapath.TileGrid;
import rastersim.memory.Region;
import rastersim.memory.StorageSink;
import rastersim.memory.port.ClientPort;

/** A cache of whole framebuffer tiles, by their numbers. A tile whose flag says that it is cleared is never read. */
public final class TileCache extends Cache implements SampleStore {
    private final TileGrid grid;
    private final int[] setKeys;
    private final boolean isDepth;
    private final int samples;

    // Sets of tiles: those written back since the last clear, and those that will not be visited again.
    private final BitSet stored = new BitSet();
    private final BitSet complete = new BitSet();
    private boolean clearedInMemory;
    private int flushedLines;
    private int resolving = -1;

    /**
     * What a cache holds.
     *
     * @param setKeys for each tile, the number that chooses its set
     * @param samples how many the flush has to resolve into each pixel
     */
    public record Contents(BufferLayout layout, int[] setKeys, int samples) {}

    public TileCache(Clock clock, ClientPort port, CacheShape shape, Contents contents, StorageSink storage) {
        super(clock, port, shape, storage);
        grid = contents.layout().tiles();
        setKeys = contents.setKeys();
        isDepth = contents.layout().region() == Region.DEPTH;
        samples = contents.samples();
    }

    @Override
    public boolean claim(Quad quad, boolean reads, Claim claim) {
        return claim(grid.tileAt(quad.x, quad.y), lineBytes, claim);
    }

    /** After its last pass nothing reads a tile's depth, so that stays on chip; its colour is resolved as it leaves. */
    @Override
    public void written(Quad quad, int mask, Claim claim, boolean lastPass) {
        if (lastPass && isDepth) return;
        markDirty(claim);
        if (lastPass) complete.set((int) addressAt(claim.line));
    }

    @Override
    public void cleared(boolean inMemory) {
        invalidate();
        stored.clear();
        complete.clear();
        clearedInMemory = inMemory;
        flushedLines = 0;
    }

    @Override
    long setKey(long tile) {
        return setKeys[(int) tile];
    }

    @Override
    boolean needsFill(long tile) {
        return clearedInMemory || stored.get((int) tile);
    }

    @Override
    void writeBack(long tile) {
        boolean resolved = complete.get((int) tile);
        port.write(tile, resolved ? lineBytes / samples : lineBytes);
        stored.set((int) tile, !resolved);
    }

    /** It does for a dirty tile's write, and for a supersampled tile's resolve. */
    @Override
    public boolean needsFlush() {
        while (flushedLines < lines() && !isDirty(flushedLines)) flushedLines++;
        return flushedLines < lines() || (samples > 1 && !stored.isEmpty());
    }

    @Override
    public boolean flushNext() {
        if (flushedLines < lines()) return clean(flushedLines);
        if (!port.awaitRoom()) return false;
        if (resolving < 0) {
            resolving = stored.length() - 1;
            port.read(resolving, lineBytes);
        } else {
            port.write(resolving, lineBytes / samples);
            stored.clear(resolving);
            resolving = -1;
        }
        return true;
    }

    @Override
    public boolean isDrained() {
        return port.isDrained();
    }
}

package rastersim.memory.store;

import java.util.BitSet;
import java.util.List;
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
    private final boolean isColor;
    private final int samples;

    // Sets of tiles: those written back since the last clear, and those that will not be visited again.
    private final BitSet stored = new BitSet();
    private final BitSet complete = new BitSet();

    /** With several samples: the tiles that have been written back since they were last resolved. */
    private final BitSet unresolved = new BitSet();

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
        isColor = contents.layout().region() == Region.COLOR;
        samples = contents.samples();
    }

    @Override
    public boolean claim(Quad quad, boolean reads, Claim claim) {
        return claim(grid.tileAt(quad.x, quad.y), lineBytes, claim);
    }

    /** After its last pass a tile's depth and stencil stay on chip, and its colour is resolved as it leaves. */
    @Override
    public void written(Quad quad, int mask, Claim claim, boolean lastPass) {
        if (lastPass && !isColor) return;
        markDirty(claim);
        flushedLines = 0;
        if (lastPass) complete.set((int) addressAt(claim.line));
    }

    @Override
    public void cleared(boolean inMemory) {
        invalidate();
        stored.clear();
        complete.clear();
        unresolved.clear();
        clearedInMemory = inMemory;
        flushedLines = 0;
    }

    /**
     * Readies the flushed caches of one buffer for tiles that change hands: each is emptied, and gets the flags of all.
     */
    public static void pool(List<TileCache> caches) {
        BitSet inMemory = new BitSet();
        caches.forEach(cache -> inMemory.or(cache.stored));
        for (TileCache cache : caches) {
            cache.invalidate();
            cache.stored.or(inMemory);
        }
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
        if (samples > 1) unresolved.set((int) tile, !resolved);
    }

    /** It does for a dirty tile's write, and for a supersampled tile's resolve. */
    @Override
    public boolean needsFlush(boolean resolves) {
        while (flushedLines < lines() && !isDirty(flushedLines)) flushedLines++;
        return flushedLines < lines() || (resolves && !unresolved.isEmpty());
    }

    @Override
    public boolean flushNext() {
        if (flushedLines < lines()) return clean(flushedLines);
        if (!port.awaitRoom()) return false;
        if (resolving < 0) {
            resolving = unresolved.length() - 1;
            port.read(resolving, lineBytes);
        } else {
            port.write(resolving, lineBytes / samples);
            unresolved.clear(resolving);
            resolving = -1;
        }
        return true;
    }

    @Override
    public boolean isDrained() {
        return port.isDrained();
    }
}

package rastersim.pipeline.geometry;

import rastersim.config.GeometrySettings;
import rastersim.memory.Address;
import rastersim.memory.Storage;
import rastersim.memory.port.ClientPort;
import rastersim.pipeline.part.Part;

/** Reads the tiles' lists back from memory in blocks, a few ahead of the entry that the binner is sending. */
final class ListReader {
    static final int NO_TILE = -1;

    private static final int BLOCK_ENTRIES = 16;

    /** The lists are a buffer of their own, after the records. */
    private static final int BUFFER = 1;

    private final TileLists lists;
    private final ClientPort port;

    // The blocks that have been requested and not used up: each one's request, and its entries that are left.
    private final long[] requests;
    private final int[] entries;
    private int oldest;
    private int blocks;

    // What is to be requested next.
    private int tile = NO_TILE;
    private int entriesLeft;

    ListReader(Part part, TileLists lists, ClientPort port) {
        this.lists = lists;
        this.port = port;
        requests = new long[part.capacity(GeometrySettings.BINNER_LIST_BLOCKS)];
        entries = new int[requests.length];
        part.holds(Storage.Kind.IN_FLIGHT, (long) requests.length * BLOCK_ENTRIES, Byte.SIZE * TileLists.ENTRY_BYTES);
    }

    static long lineOf(int tile) {
        return Address.of(BUFFER, tile);
    }

    void start() {
        goTo(0);
    }

    /** Requests a block if one is wanted and there is room, and returns whether it did. */
    boolean requestBlock() {
        if (tile == NO_TILE || blocks == requests.length || !port.awaitRoom()) return false;
        int place = (oldest + blocks++) % requests.length;
        entries[place] = Math.min(BLOCK_ENTRIES, entriesLeft);
        port.read(lineOf(tile), entries[place] * TileLists.ENTRY_BYTES);
        requests[place] = port.requests();
        entriesLeft -= entries[place];
        if (entriesLeft == 0) goTo(tile + 1);
        return true;
    }

    /** Whether the next entry has come. */
    boolean hasEntry() {
        return blocks > 0 && port.hasEnded(requests[oldest]);
    }

    void dropEntry() {
        if (--entries[oldest] > 0) return;
        oldest = (oldest + 1) % requests.length;
        blocks--;
    }

    private void goTo(int from) {
        tile = lists.nextTile(from);
        if (tile != NO_TILE) entriesLeft = lists.length(tile);
    }
}

package rastersim.pipeline.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import rastersim.datapath.Shape;

/** The binner's buffer in memory: a record for each shape, and for each tile a list of the records that touch it. */
final class TileLists {
    static final int ENTRY_BYTES = 4;

    private static final int END = -1;

    private final int capacityBytes;
    private int usedBytes;
    private final List<Shape> records = new ArrayList<>();
    private int recordCount;

    // Linked lists, kept in arrays: for each tile its ends and length, for each entry its record and successor.
    private final int[] first;
    private final int[] last;
    private final int[] length;
    private final BitSet occupied = new BitSet();
    private int[] recordOf = new int[1024];
    private int[] next = new int[1024];
    private int entryCount;

    TileLists(int tiles, int capacityBytes) {
        this.capacityBytes = capacityBytes;

        first = new int[tiles];
        last = new int[tiles];
        length = new int[tiles];
    }

    boolean isEmpty() {
        return recordCount == 0;
    }

    boolean hasRoomFor(int bytes) {
        return usedBytes + bytes <= capacityBytes;
    }

    /** Returns the record's number. */
    int store(Shape shape, int bytes) {
        usedBytes += bytes;
        if (recordCount == records.size()) records.add(new Shape());
        records.get(recordCount).set(shape);
        return recordCount++;
    }

    Shape record(int number) {
        return records.get(number);
    }

    void append(int tile, int record) {
        if (entryCount == next.length) {
            next = Arrays.copyOf(next, 2 * entryCount);
            recordOf = Arrays.copyOf(recordOf, 2 * entryCount);
        }
        usedBytes += ENTRY_BYTES;
        recordOf[entryCount] = record;
        next[entryCount] = END;
        if (length[tile]++ == 0) first[tile] = entryCount;
        else next[last[tile]] = entryCount;
        last[tile] = entryCount++;
        occupied.set(tile);
    }

    /** The first tile from this one on whose list is not empty, or -1. */
    int nextTile(int from) {
        return occupied.nextSetBit(from);
    }

    int length(int tile) {
        return length[tile];
    }

    /** The record at the head of a tile's list. */
    int peek(int tile) {
        return recordOf[first[tile]];
    }

    void pop(int tile) {
        first[tile] = next[first[tile]];
        if (--length[tile] == 0) occupied.clear(tile);
    }

    /** Frees the buffer, whose lists have all been popped, and returns how many records it had. */
    int free() {
        int freed = recordCount;
        recordCount = 0;
        entryCount = 0;
        usedBytes = 0;
        return freed;
    }
}

package rastersim.export.trace.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbered rows of {@code long}s that start as zeros, and are dropped oldest first. Those beyond a fixed share of the
 * heap are mapped from a scratch file: a binner can hold back one primitive while millions pass it.
 */
public final class RowQueue {
    private static final int PAGE_ROWS = 1 << 12;
    private static final int HEAP_BYTES = 16 << 20;

    private final int width;
    private final TraceFolder folder;
    private final ByteBuffer zeros;
    private final List<LongBuffer> pages = new ArrayList<>();
    private final Deque<LongBuffer> spare = new ArrayDeque<>();
    private long firstPage;
    private int heapBytes;
    private @Nullable FileChannel scratch;

    public RowQueue(int width, TraceFolder folder) {
        this.width = width;
        this.folder = folder;
        zeros = ByteBuffer.allocate(PAGE_ROWS * width * Long.BYTES);
    }

    public long get(long row, int column) {
        return pageOf(row).get(offset(row, column));
    }

    public void set(long row, int column, long value) {
        pageOf(row).put(offset(row, column), value);
    }

    public void dropBefore(long row) {
        List<LongBuffer> dropped = pages.subList(0, (int) Math.min(row / PAGE_ROWS - firstPage, pages.size()));
        spare.addAll(dropped);
        dropped.clear();
        firstPage = row / PAGE_ROWS;
    }

    private int offset(long row, int column) {
        return (int) (row % PAGE_ROWS) * width + column;
    }

    private LongBuffer pageOf(long row) {
        int index = (int) (row / PAGE_ROWS - firstPage);
        while (pages.size() <= index) pages.add(blankPage());
        return pages.get(index);
    }

    private LongBuffer blankPage() {
        if (!spare.isEmpty()) return spare.pop().clear().put(zeros.clear().asLongBuffer());
        if (heapBytes >= HEAP_BYTES) return mappedPage();
        heapBytes += zeros.capacity();
        return LongBuffer.allocate(PAGE_ROWS * width);
    }

    /** The zeros are written first, so that a full disk is an error here and not a crash later. */
    private LongBuffer mappedPage() {
        if (scratch == null) scratch = folder.scratch();
        try {
            long start = scratch.position();
            zeros.clear();
            while (zeros.hasRemaining()) scratch.write(zeros);
            return scratch.map(FileChannel.MapMode.READ_WRITE, start, zeros.capacity())
                    .asLongBuffer();
        } catch (IOException fault) {
            throw folder.cannotWrite(fault);
        }
    }
}

package rastersim.export.trace.csv;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Fifo;
import rastersim.clock.Queued;
import rastersim.datapath.Work;
import rastersim.export.trace.file.CsvFile;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.watch.Recorder;
import rastersim.memory.port.Request;
import rastersim.pipeline.count.Count;

/** {@code trace-intervals.csv}: all that the stages count, and the memory traffic, for each interval. */
public final class IntervalCounts implements Recorder {
    private final Intervals intervals;
    private final CsvFile table;
    private final long[] counts = new long[Count.values().length];
    private long bytesRead;
    private long bytesWritten;
    private long start;
    private long end;

    public IntervalCounts(Intervals intervals, TraceFolder folder) {
        this.intervals = intervals;
        List<String> leading = List.of("start", "end", "bytes_read", "bytes_written");
        table = folder.table("trace-intervals.csv", CsvFile.header(leading, List.of(Count.values())));
        start = intervals.range().from();
        end = intervals.endOf(start);
    }

    @Override
    public void counted(long cycle, Count count, long amount, @Nullable Work work) {
        if (enter(cycle)) counts[count.ordinal()] += amount;
    }

    @Override
    public <T extends Queued> void popped(long cycle, Fifo<T> fifo, T item) {
        if (!(item instanceof Request request) || !enter(cycle)) return;
        if (request.isWrite()) bytesWritten += request.bytes();
        else bytesRead += request.bytes();
    }

    @Override
    public void finish(long cycles) {
        long last = Math.min(cycles, intervals.range().to());
        while (start < last) writeRow(Math.min(end, last));
    }

    /** Goes on to a cycle's interval, if the cycle is traced. */
    private boolean enter(long cycle) {
        if (!intervals.range().contains(cycle)) return false;
        while (cycle >= end) writeRow(end);
        return true;
    }

    private void writeRow(long until) {
        table.number(start).number(until).number(bytesRead).number(bytesWritten);
        for (long count : counts) table.number(count);
        table.endRow();
        Arrays.fill(counts, 0);
        bytesRead = 0;
        bytesWritten = 0;
        start = until;
        end = intervals.endOf(start);
    }
}

package rastersim.export.trace.memory;

import java.util.Locale;
import rastersim.config.Config;
import rastersim.export.trace.file.TextFile;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.watch.CycleRange;
import rastersim.export.trace.watch.Recorder;
import rastersim.memory.dram.DramLayout;

/**
 * {@code trace-memory.txt}: a line for each DRAM burst that a request touches, in the cycle in which memory took it.
 */
public final class MemoryTrace implements Recorder {
    private final TextFile file;
    private final CycleRange range;
    private final int burstBytes;

    public MemoryTrace(Config config, CycleRange range, TraceFolder folder) {
        this.range = range;
        file = folder.stream("trace-memory.txt");
        burstBytes = DramLayout.of(config).burstBytes();
    }

    @Override
    public void transferred(long cycle, long address, int bytes, boolean write) {
        if (!range.contains(cycle)) return;
        for (long burst = address & -burstBytes; burst < address + bytes; burst += burstBytes) {
            file.append("0x").append(Long.toHexString(burst).toUpperCase(Locale.ROOT));
            file.append(write ? " WRITE " : " READ ").append(cycle).append('\n');
        }
    }
}

package rastersim.export.trace.vectors;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import rastersim.clock.Fifo;
import rastersim.clock.Queued;
import rastersim.config.Config;
import rastersim.export.trace.file.HexWord;
import rastersim.export.trace.file.TextFile;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.watch.CycleRange;
import rastersim.export.trace.watch.Recorder;

/** {@code vectors/}: the items pushed to each FIFO in the traced cycles, and when each was pushed and popped. */
public final class VectorFiles implements Recorder {
    static final String FOLDER = "vectors/";

    private final List<Fifo<?>> fifos;
    private final Config config;
    private final CycleRange range;
    private final TraceFolder folder;
    private final IdentityHashMap<Fifo<?>, FifoFiles> files = new IdentityHashMap<>();

    /** One FIFO's three files, which have a line for each item. */
    private static final class FifoFiles {
        final HexWord word;
        final TextFile items;
        final TextFile pushCycles;
        final TextFile popCycles;
        long written;

        // Of the items now in the FIFO: those from before the traced cycles, and those that have a line.
        long earlier;
        long awaited;

        FifoFiles(Fifo<?> fifo, TraceFolder folder, Consumer<String> warnings) {
            Set<String> told = new HashSet<>();
            word = new HexWord(fifo.format().widthBits(), field -> {
                if (!told.add(field)) return;
                warnings.accept("vectors: a value does not fit " + field + " in FIFO " + fifo.name() + " and is cut");
            });
            items = folder.stream(FOLDER + fifo.name() + ".hex");
            pushCycles = folder.stream(FOLDER + fifo.name() + ".push.hex");
            popCycles = folder.stream(FOLDER + fifo.name() + ".pop.hex");
        }
    }

    public VectorFiles(
            List<Fifo<?>> fifos, Config config, CycleRange range, TraceFolder folder, Consumer<String> warnings) {
        this.fifos = fifos;
        this.config = config;
        this.range = range;
        this.folder = folder;
        for (Fifo<?> fifo : fifos) files.put(fifo, new FifoFiles(fifo, folder, warnings));
    }

    @Override
    public <T extends Queued> void pushed(long cycle, Fifo<T> fifo, T item) {
        FifoFiles ofFifo = filesOf(fifo);
        if (cycle < range.from()) ofFifo.earlier++;
        if (!range.contains(cycle)) return;
        fifo.format().describe(item, ofFifo.word);
        ofFifo.word.moveTo(ofFifo.items);
        ofFifo.pushCycles.line(Long.toHexString(cycle));
        ofFifo.written++;
        ofFifo.awaited++;
    }

    @Override
    public <T extends Queued> void popped(long cycle, Fifo<T> fifo, T item) {
        FifoFiles ofFifo = filesOf(fifo);
        if (ofFifo.earlier > 0) {
            ofFifo.earlier--;
        } else if (ofFifo.awaited > 0) {
            ofFifo.awaited--;
            ofFifo.popCycles.line(Long.toHexString(cycle));
        }
    }

    @Override
    public void finish(long cycles) {
        VectorLayout.writeTable(fifos, folder.plain(FOLDER + "fields.csv"));
        VectorLayout.writeInclude(fifos, fifo -> filesOf(fifo).written, config, folder.plain(FOLDER + "vectors.vh"));
    }

    private FifoFiles filesOf(Fifo<?> fifo) {
        return Objects.requireNonNull(files.get(fifo));
    }
}

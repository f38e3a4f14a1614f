package rastersim.explore.tune;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rastersim.analysis.EmptyFrames;
import rastersim.analysis.Summary;
import rastersim.analysis.Table;
import rastersim.analysis.advice.Hopes;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.Totals;
import rastersim.pipeline.netlist.Link;

/** What a search needs to know of one run. Its rows are those of the file that keeps it. */
record Measurement(Summary rows) {
    private static final String WORST_FRAME = "worst_frame_cycles";
    private static final String UNDERRUNS = Count.SCANOUT_UNDERRUNS.label();
    private static final String EMPTY = "empty";

    static Measurement of(RunResult run, List<Setting<?>> searched) {
        Table table = new Table("metric", "value")
                .add(Summary.CYCLES, run.totals().cycles())
                .add(
                        WORST_FRAME,
                        run.frames().stream().mapToLong(Totals::cycles).max().orElseThrow())
                .add(UNDERRUNS, run.totals().get(Count.SCANOUT_UNDERRUNS))
                .add(
                        EMPTY,
                        EmptyFrames.of(run)
                                .reasonForAll()
                                .map(EmptyFrames.Reason::likelyCause)
                                .orElse(""));
        Hopes hopes = new Hopes(run);
        List<Link> links = run.netlist().links();
        for (Setting<?> setting : searched) {
            table.add(
                    "hope." + setting.key(),
                    Settings.isOwnFifoDepth(setting) ? hopes.ofFifo(setting) : hopes.ofCache(setting));
            IntStream.range(0, links.size())
                    .filter(link -> links.get(link).depthSetting().equals(setting))
                    .map(link -> run.fifos().get(link).maxOccupancy())
                    .max()
                    .ifPresent(highest -> table.add("highest." + setting.key(), highest));
        }
        return new Measurement(Summary.of(table.rows()));
    }

    long cycles() {
        return rows.count(Summary.CYCLES);
    }

    long worstFrame() {
        return rows.count(WORST_FRAME);
    }

    boolean underruns() {
        return rows.count(UNDERRUNS) > 0;
    }

    /** The likely cause, if nothing was drawn. */
    Optional<String> whyEmpty() {
        return Optional.of(rows.text(EMPTY)).filter(cause -> !cause.isEmpty());
    }

    double hope(String key) {
        return rows.number("hope." + key);
    }

    /** Of a FIFO, over its copies. */
    int highestOccupancy(String key) {
        return (int) rows.count("highest." + key);
    }
}

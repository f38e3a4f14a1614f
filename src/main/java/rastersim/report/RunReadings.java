package rastersim.report;

import rastersim.analysis.Numbers;
import rastersim.clock.FifoStats;
import rastersim.clock.StageStats;
import rastersim.export.RunTables;
import rastersim.export.diagram.Readings;
import rastersim.export.diagram.Readings.Reading;
import rastersim.memory.Storage;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Copies;

/** What the report's block diagram shows: how busy each stage was, how full each FIFO, and the bits of both. */
record RunReadings(RunResult run) implements Readings {
    @Override
    public Reading ofStage(int place) {
        StageStats stage = run.totals().stages().get(place);
        double busy = RunTables.perCycle(stage.busy(), run);
        String percent = Long.toString(Math.round(100 * busy));
        return new Reading(
                busy,
                percent + "%",
                percent,
                stage.name() + ": busy " + Numbers.percent(busy) + ", " + Numbers.counted(bitsOf(place), "bit"));
    }

    @Override
    public Reading ofFifo(int place) {
        FifoStats fifo = run.fifos().get(place);
        double mean = RunTables.perCycle(fifo.occupancySum(), run);
        return new Reading(
                mean / fifo.depth(),
                "",
                "",
                "FIFO " + fifo.name() + ": holds " + Numbers.brief(mean) + " of " + fifo.depth() + " on average, "
                        + Numbers.counted(fifo.storageBits(), "bit"));
    }

    @Override
    public String noteOnStages(Copies stages) {
        return abridged(stages.sum(this::bitsOf)) + " bits";
    }

    @Override
    public String noteOnFifos(Copies fifos) {
        return abridged(fifos.sum(place -> run.fifos().get(place).storageBits()));
    }

    /** A stage and the FIFO that it reads have the same name. */
    private long bitsOf(int stage) {
        String name = run.netlist().blocks().get(stage).name();
        return run.netlist().storage().stream()
                .filter(memory -> memory.part().equals(name) && memory.kind() != Storage.Kind.FIFO)
                .mapToLong(Storage::bits)
                .sum();
    }

    private static String abridged(long bits) {
        if (bits >= 999_500) return Numbers.brief(bits / 1e6) + "M";
        return bits >= 1000 ? Numbers.brief(bits / 1e3) + "k" : Long.toString(bits);
    }
}

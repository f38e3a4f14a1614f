package rastersim.report;

import java.util.List;
import rastersim.analysis.Numbers;
import rastersim.explore.tune.Goal;
import rastersim.explore.tune.TunedDesign;
import rastersim.explore.tune.Tuning;

/** What a tuning says, in sentences. */
record TuneFindings(Tuning tuning) {
    private static final String BITS_ONLY =
            "The search counted bits, not block RAMs. A wide FIFO takes many blocks however"
                    + " shallow it is, so for an FPGA give --block-rams.";

    List<String> all() {
        if (tuning.warnings().size() == tuning.workloads().size()) {
            return List.of("Nothing, or next to nothing, was drawn, so no design is recommended; tuned.toml"
                    + " suits only an empty frame.");
        }
        if (tuning.goal() instanceof Goal.Within) return List.of(knee(), lastPercent(), fifos());
        return tuning.goal().countsBlocks()
                ? List.of(answer(), knee(), lastPercent())
                : List.of(answer(), knee(), lastPercent(), BITS_ONLY);
    }

    private String answer() {
        TunedDesign tuned = tuning.tuned();
        TunedDesign given = tuning.other("given");
        return "The tuned design takes " + storage(tuned) + " and " + speed(tuned) + ". The given one takes "
                + storage(given) + " and " + speed(given)
                + (given.underruns() ? ", and its display runs out of pixels." : ".");
    }

    private String fifos() {
        long usual = Math.min(
                tuning.other("uniform").storage().fifoBits(),
                tuning.other("occupancy").storage().fifoBits());
        long bits = tuning.tuned().storage().fifoBits();
        return "The tuned FIFOs hold " + Numbers.grouped(bits) + " bits, " + Numbers.percent((double) bits / usual)
                + " of what the better usual method needs. A last run of tuned.toml confirmed its cycles.";
    }

    private String knee() {
        TunedDesign knee = tuning.knee();
        return "The knee of the curve is at " + storage(knee) + " and " + speed(knee)
                + (tuning.goal().budget().allows(knee.storage()) ? "" : ", which is over the budget")
                + ". More storage buys much less from there on; knee.toml holds that design.";
    }

    private String lastPercent() {
        TunedDesign nearby = tuning.nearby();
        long more = bits(tuning.tuned()) - bits(nearby);
        if (nearby.size() >= tuning.tuned().size()) {
            return "No smaller design was found within a further percent of the cycles.";
        }
        long blocks = tuning.tuned().storage().blockRams() - nearby.storage().blockRams();
        return "The last percent of speed costs "
                + (more > 0 ? Numbers.counted(more, "bit") : Numbers.counted(blocks, "block RAM")) + ": without it, "
                + storage(nearby) + " give " + speed(nearby) + ".";
    }

    private long bits(TunedDesign design) {
        return tuning.goal() instanceof Goal.Within
                ? design.storage().fifoBits()
                : design.storage().bits();
    }

    private String storage(TunedDesign design) {
        if (tuning.goal().countsBlocks()) return design.storage().describe();
        return Numbers.grouped(bits(design)) + (tuning.goal() instanceof Goal.Within ? " FIFO bits" : " bits");
    }

    private String speed(TunedDesign design) {
        if (tuning.goal() instanceof Goal.Within) {
            return Numbers.percent(design.time() - 1) + " more cycles than deep FIFOs";
        }
        return tuning.goal() instanceof Goal.FrameRate
                ? Numbers.grouped(design.worstFrameCycles()) + " cycles in the worst frame ("
                        + Numbers.brief(design.framesPerSecond()) + " a second)"
                : Numbers.grouped(design.cycles()) + " cycles";
    }
}

package rastersim.explore.tune;

import java.util.function.IntUnaryOperator;
import rastersim.explore.tune.search.Knob;
import rastersim.explore.tune.search.Space;
import rastersim.explore.tune.search.Trial;
import rastersim.explore.tune.search.Trials;

/** The two usual ways to size FIFOs, which a search has to beat. */
record UsualMethods(Space space, Trials trials, Trial deep, double limit) {
    private static final double NEAREST = 0.05;
    /** The least depth that passes when every FIFO has it. Cycles fall about evenly with each doubling. */
    Trial uniform() {
        int failing = 0;
        int passing = Tuner.DEEP;
        while (passing - failing > 1) {
            int next = failing == 0 ? passing / 2 : between(failing, passing);
            if (uniform(next).passes(limit)) passing = next;
            else failing = next;
        }
        return uniform(passing);
    }

    /** Where the line between two depths meets the limit, but not so near to either that the search would crawl. */
    private int between(int failing, int passing) {
        double slow = uniform(failing).time();
        double part =
                slow <= limit ? 0.5 : (slow - limit) / (slow - uniform(passing).time());
        double depth = failing * Math.pow((double) passing / failing, Math.max(NEAREST, Math.min(part, 1 - NEAREST)));
        return (int) Math.max(failing + 1, Math.min(Math.round(depth), passing - 1));
    }

    /** A FIFO at its highest occupancy is full and stalls its writer; if that costs too much, each gets a slot more. */
    Trial byOccupancy() {
        Trial exact = with(fifo -> deep.used().get(fifo) - 1);
        return exact.passes(limit) ? exact : with(deep.used()::get);
    }

    private Trial uniform(int depth) {
        return with(fifo -> depth);
    }

    private Trial with(IntUnaryOperator depths) {
        return trials.measure(space.set(deep.design(), Knob.Kind.FIFO, depths));
    }
}

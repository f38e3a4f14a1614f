package rastersim.explore.tune;

import java.util.function.IntUnaryOperator;
import rastersim.explore.tune.search.Knob;
import rastersim.explore.tune.search.Space;
import rastersim.explore.tune.search.Trial;
import rastersim.explore.tune.search.Trials;

/** The two usual ways to size FIFOs, which a search has to beat. */
record UsualMethods(Space space, Trials trials, Trial deep, double limit) {
    /** The least depth that passes when every FIFO has it, by bisection. */
    Trial uniform() {
        int failing = 0;
        int passing = Tuner.DEEP;
        while (passing - failing > 1) {
            int middle = (passing + failing) / 2;
            if (uniform(middle).passes(limit)) passing = middle;
            else failing = middle;
        }
        return uniform(passing);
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

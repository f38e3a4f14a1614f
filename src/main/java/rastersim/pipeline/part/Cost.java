package rastersim.pipeline.part;

import rastersim.clock.path.Tally;
import rastersim.config.Setting;

/** Cycles that a stage spends on some steps of its work only. They are counted, for advice on their setting. */
public final class Cost {
    private final int cycles;
    private final Tally spent;

    public Cost(Part part, Setting<Integer> setting) {
        cycles = part.interval(setting);
        spent = part.tally(setting);
    }

    /** Returns the cycles of that many such steps. */
    public int pay(int steps) {
        spent.add((long) steps * cycles);
        return steps * cycles;
    }
}

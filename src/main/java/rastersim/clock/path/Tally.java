package rastersim.clock.path;

/** Counts the part of a stage's work whose length one setting decides. */
public final class Tally {
    final String setting;
    String stage = "";
    long cycles;
    long spare;

    Tally(String setting) {
        this.setting = setting;
    }

    /** A step of that many cycles, which twice the lanes would halve, rounding up. */
    public void add(long step) {
        cycles += step;
        spare += step >> 1;
    }

    /** Cycles that twice the lanes would save. */
    public void addSpare(int saved) {
        spare += saved;
    }
}

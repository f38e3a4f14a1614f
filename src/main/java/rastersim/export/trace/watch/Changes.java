package rastersim.export.trace.watch;

import java.util.Arrays;

/** The last value shown of each of some signals. A signal's first value counts as a change. */
public final class Changes {
    private final int[] shown;

    public Changes(int signals) {
        shown = new int[signals];
        Arrays.fill(shown, -1);
    }

    /** Notes a value, which is not negative, and returns whether it is new. */
    public boolean update(int signal, int value) {
        if (shown[signal] == value) return false;
        shown[signal] = value;
        return true;
    }
}

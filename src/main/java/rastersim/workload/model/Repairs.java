package rastersim.workload.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Gathers what a reader repairs into one warning for each fault, with its first place and its count. */
public final class Repairs {
    public static final String POSITION =
            "a position is not a finite number; the points, lines and triangles that use it are left out";
    public static final String NORMAL = "a normal is not a finite number; its faces get new normals";
    public static final String UV = "a texture coordinate is not a finite number; 0 is used";
    public static final String COLOR = "a colour is not a finite number; drawn without it";

    private final Map<String, WarningCount> byFault = new LinkedHashMap<>();

    private record WarningCount(String firstPlace, long count) {}

    /** {@code fault} gives the cause, and then the repair. */
    public void add(Supplier<String> place, String fault) {
        byFault.compute(
                fault,
                (key, old) -> old == null
                        ? new WarningCount(place.get(), 1)
                        : new WarningCount(old.firstPlace, old.count + 1));
    }

    /** Adds the fault if the value is NaN, as is a sum that has a NaN among its terms. */
    public void check(double value, Supplier<String> place, String fault) {
        if (Double.isNaN(value)) add(place, fault);
    }

    public void report(Consumer<String> warnings) {
        byFault.forEach((fault, tally) -> warnings.accept(
                tally.firstPlace + ": " + fault + (tally.count == 1 ? "" : " (" + tally.count + " times)")));
    }
}

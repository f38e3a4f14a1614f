package rastersim.explore;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Trade-offs between two costs. */
public final class Pareto {
    private Pareto() {}

    /** The designs that no other beats in one cost without losing in the other, by rising storage. */
    public static <T> List<T> front(Collection<T> designs, ToDoubleFunction<T> storage, ToDoubleFunction<T> time) {
        List<T> front = new ArrayList<>();
        double quickest = Double.POSITIVE_INFINITY;
        for (T design : designs.stream()
                .sorted(Comparator.comparingDouble(storage).thenComparingDouble(time))
                .toList()) {
            if (time.applyAsDouble(design) < quickest) {
                quickest = time.applyAsDouble(design);
                front.add(design);
            }
        }
        return front;
    }
}

package rastersim.clock;

import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * How the host gets through a cycle. No schedule may change a result; all but {@link #FAST} exist to prove that.
 *
 * @param skipsIdle whether sleeping stages, and cycles in which all sleep, are skipped
 * @param shuffle draws a new tick order for every cycle; null for the clock's own
 */
public record Schedule(boolean skipsIdle, @Nullable Random shuffle) {
    public static final Schedule FAST = new Schedule(true, null);
}

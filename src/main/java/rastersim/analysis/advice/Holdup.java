package rastersim.analysis.advice;

import java.util.Locale;

/** Why the critical path spends cycles in a part. */
public enum Holdup {
    RATE("rate"),
    LATENCY("latency"),
    FULL_FIFO("fifo"),
    /** Every cache line, register or request that there is room for is in use. */
    NO_ROOM("room"),
    HAZARD("hazard"),
    /** One back end works while others have nothing to do. */
    IDLE_BACK_END("rate"),
    /** Memory's latency, for data that is not in a cache. */
    MISSES("latency"),
    BANDWIDTH("bandwidth"),
    /** Memory's time beside moving data. */
    REQUESTS("bandwidth");

    private final String group;

    Holdup(String group) {
        this.group = group;
    }

    /** The {@code cause} in {@code critical-path.csv}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The coarser {@code bottleneck_cause} in {@code summary.csv}. */
    public String group() {
        return group;
    }
}

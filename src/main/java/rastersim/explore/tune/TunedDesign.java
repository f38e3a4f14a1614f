package rastersim.explore.tune;

import rastersim.config.Config;
import rastersim.config.Settings;

/**
 * A design that was run on every workload.
 *
 * @param size what its goal counts as storage
 * @param time what its goal counts as time
 * @param cycles added up over the workloads
 */
public record TunedDesign(
        Config config,
        StorageTotals storage,
        double size,
        double time,
        long cycles,
        long worstFrameCycles,
        boolean underruns) {
    /** Of the worst frame of any workload. */
    public double framesPerSecond() {
        return 1e6 * config.get(Settings.CLOCK_MHZ) / worstFrameCycles;
    }
}

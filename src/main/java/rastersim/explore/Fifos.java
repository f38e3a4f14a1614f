package rastersim.explore;

import java.util.Locale;
import rastersim.clock.FifoStats;
import rastersim.config.FifoName;
import rastersim.config.Setting;
import rastersim.config.Settings;

/** From a run's FIFOs back to their settings. */
public final class Fifos {
    private Fifos() {}

    public static Setting<Integer> depthSetting(FifoStats fifo) {
        return Settings.depthOf(FifoName.valueOf(fifo.name().toUpperCase(Locale.ROOT)));
    }
}

package rastersim.explore;

import rastersim.clock.FifoStats;
import rastersim.config.Setting;
import rastersim.config.Settings;

/** From a run's FIFOs back to their settings. */
public final class Fifos {
    private Fifos() {}

    public static Setting<Integer> depthSetting(FifoStats fifo) {
        return new Setting<>("fifo." + fifo.name(), 1, Settings.FIFO_DEPTH.domain(), "items", "");
    }
}

package rastersim.datapath;

import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.input.BadInputException;

/** Refuses a draw that needs more than the design has, and names the setting to change. */
public final class Requirements {
    private final Config config;

    public Requirements(Config config) {
        this.config = config;
    }

    public void atMost(DrawState state, Setting<Integer> setting, int needed, String what) {
        if (needed <= config.get(setting)) return;
        throw new BadInputException(state.draw.label() + ": the draw needs " + needed + " " + what
                + ", and the design has " + config.get(setting) + "; raise " + setting.key());
    }

    public void onlyWith(DrawState state, Setting<Boolean> setting, boolean needed, String what) {
        if (!needed || config.get(setting)) return;
        throw new BadInputException(state.draw.label() + ": the draw needs " + what + ", which the design lacks; set "
                + setting.key() + " = true");
    }
}

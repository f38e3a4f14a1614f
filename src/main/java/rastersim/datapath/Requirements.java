package rastersim.datapath;

import rastersim.command.TextureWrite;
import rastersim.config.Config;
import rastersim.config.FragmentSettings;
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

    /** A texture can be written to only through a buffer. */
    public void check(TextureWrite write) {
        if (config.get(FragmentSettings.COPY_BLOCKS) > 0) return;
        throw new BadInputException(
                write.origin().label() + ": the workload writes to a texture, which the design cannot do; raise "
                        + FragmentSettings.COPY_BLOCKS.key());
    }

    public void onlyWith(DrawState state, Setting<Boolean> setting, boolean needed, String what) {
        if (!needed || config.get(setting)) return;
        throw new BadInputException(state.draw.label() + ": the draw needs " + what + ", which the design lacks; set "
                + setting.key() + " = true");
    }
}

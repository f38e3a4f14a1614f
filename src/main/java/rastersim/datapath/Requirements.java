package rastersim.datapath;

import org.jspecify.annotations.Nullable;
import rastersim.command.Program;
import rastersim.command.TextureWrite;
import rastersim.config.Config;
import rastersim.config.FragmentSettings;
import rastersim.config.ProgramSettings;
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

    /** The kind is "vertex" or "fragment". */
    public void roomFor(DrawState state, ProgramSettings memory, @Nullable Program program, String kind) {
        if (program == null) return;
        atMost(state, memory.instructions(), program.instructions().size(), kind + " program instructions");
        atMost(state, memory.constants(), program.constants().length / 4, kind + " program constants");
        atMost(state, memory.temporaries(), program.temporaries(), kind + " program temporaries");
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

package rastersim.datapath.vertex;

import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.config.Setting;
import rastersim.datapath.DrawState;
import rastersim.input.BadInputException;

/** Refuses a draw that needs more of the geometry stages than the design has, and names the setting to change. */
public final class GeometryLimits {
    private final Config config;

    public GeometryLimits(Config config) {
        this.config = config;
    }

    public void check(DrawState state) {
        atMost(state, GeometrySettings.VERTEX_COORDINATES, state.varyings.count, "texture and fog coordinates");
        onlyWith(state, GeometrySettings.SECONDARY_COLOR, state.varyings.secondary, "a secondary colour");
    }

    private void atMost(DrawState state, Setting<Integer> setting, int needed, String what) {
        if (needed <= config.get(setting)) return;
        throw new BadInputException(state.draw.label() + ": the draw needs " + needed + " " + what
                + ", and the design has " + config.get(setting) + "; raise " + setting.key());
    }

    private void onlyWith(DrawState state, Setting<Boolean> setting, boolean needed, String what) {
        if (!needed || config.get(setting)) return;
        throw new BadInputException(state.draw.label() + ": the draw needs " + what + ", which the design lacks; set "
                + setting.key() + " = true");
    }
}

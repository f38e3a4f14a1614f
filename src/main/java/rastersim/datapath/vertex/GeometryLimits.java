package rastersim.datapath.vertex;

import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.datapath.DrawState;
import rastersim.datapath.Requirements;

/** What a draw needs of the geometry stages. */
public final class GeometryLimits {
    private final Requirements require;

    public GeometryLimits(Config config) {
        require = new Requirements(config);
    }

    public void check(DrawState state) {
        require.atMost(state, GeometrySettings.VERTEX_COORDINATES, state.varyings.count, "texture and fog coordinates");
        require.onlyWith(state, GeometrySettings.SECONDARY_COLOR, state.varyings.secondary, "a secondary colour");
    }
}

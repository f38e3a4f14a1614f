package rastersim.datapath.vertex;

import rastersim.command.VertexState;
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
        VertexState vertex = state.draw.vertex();
        require.atMost(
                state,
                GeometrySettings.LIGHTS,
                vertex.lighting() == null ? 0 : vertex.lighting().lights().size(),
                "lights");
        require.onlyWith(state, GeometrySettings.TWO_SIDED, vertex.twoSided(), "colours for two sides");
        require.onlyWith(
                state, GeometrySettings.POINT_SIZE, state.raster().points().sizedByVertex(), "a size for each point");
        require.onlyWith(state, GeometrySettings.OUTLINES, state.outlines, "polygons as lines or points");
        require.onlyWith(state, GeometrySettings.SMOOTH, state.smooth, "smooth lines or points");
        require.onlyWith(state, GeometrySettings.STIPPLE, state.stippled, "a stipple");
        require.atMost(
                state,
                GeometrySettings.TEXTURE_MATRICES,
                state.vertex.setsComputed,
                "sets of generated or transformed texture coordinates");
        require.roomFor(
                state,
                GeometrySettings.PROGRAM,
                vertex.program() == null ? null : vertex.program().code(),
                "vertex");
    }
}

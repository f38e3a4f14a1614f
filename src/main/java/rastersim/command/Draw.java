package rastersim.command;

/** Geometry with all the state that applies to it. */
public record Draw(Origin origin, Geometry geometry, VertexState vertex, RasterState raster, FragmentState fragment)
        implements Command {
    public String label() {
        return origin.label();
    }
}

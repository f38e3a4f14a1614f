package rastersim.command;

/**
 * Geometry with all the state that applies to it.
 *
 * @param label where the draw came from, for traces: a file and line, or a material's name
 */
public record Draw(String label, Geometry geometry, VertexState vertex, RasterState raster, FragmentState fragment)
        implements Command {}

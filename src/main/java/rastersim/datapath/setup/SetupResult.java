package rastersim.datapath.setup;

import rastersim.command.geometry.PolygonState;
import rastersim.datapath.Shape;

/** What setup made of a primitive. */
public enum SetupResult {
    READY,
    /** It shows a side that is culled. */
    FACING_AWAY,
    /** It has no area, or its box holds no sample that may be drawn. */
    EMPTY;

    /** Notes which side a shape shows, for a triangle whose signed area, with y pointing down, has that sign. */
    static SetupResult ofWinding(int sign, Shape shape) {
        if (sign == 0) return EMPTY;
        PolygonState polygons = shape.state.raster().polygons();
        shape.backFacing = sign > 0 != polygons.clockwiseFront();
        return polygons.mode(shape.backFacing) == null ? FACING_AWAY : READY;
    }
}

package rastersim.datapath.setup;

import rastersim.command.RasterState;
import rastersim.datapath.DrawState;

/** What setup made of a primitive. */
public enum SetupResult {
    READY,
    /** Its winding is the one that is culled. */
    FACING_AWAY,
    /** It has no area, or its box holds no sample that may be drawn. */
    EMPTY;

    /** For a triangle whose signed area, with y pointing down, has that sign. */
    static SetupResult ofWinding(int sign, DrawState state) {
        if (sign == 0) return EMPTY;
        RasterState.Cull winding = sign > 0 ? RasterState.Cull.CLOCKWISE : RasterState.Cull.COUNTER_CLOCKWISE;
        return state.draw.raster().cull() == winding ? FACING_AWAY : READY;
    }
}

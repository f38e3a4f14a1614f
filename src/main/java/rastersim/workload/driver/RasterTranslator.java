package rastersim.workload.driver;

import rastersim.command.RasterState;
import rastersim.fixed.Bits;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.vertex.PolygonGroup;
import rastersim.workload.model.Material;

/** Turns OpenGL's rasterization state into that of a draw. */
final class RasterTranslator {
    private RasterTranslator() {}

    /** The sides, where a model states them, win over the culling state. */
    static RasterState translate(GlState gl, Window window, Material.Sides sides) {
        return new RasterState(
                window.viewport(gl),
                window.scissorBox(gl),
                winding(gl.polygon.get(), sides),
                pixels(gl.line.get().width),
                pixels(gl.point.get().size));
    }

    private static RasterState.Cull winding(PolygonGroup polygon, Material.Sides sides) {
        if (sides == Material.Sides.BOTH || (sides == Material.Sides.UNSTATED && !polygon.culling)) {
            return RasterState.Cull.NONE;
        }
        boolean front = sides == Material.Sides.UNSTATED && polygon.culledFaces.front();
        return front == polygon.clockwiseFront ? RasterState.Cull.CLOCKWISE : RasterState.Cull.COUNTER_CLOCKWISE;
    }

    private static int pixels(double width) {
        return (int) Bits.clamp(Math.round(width), 1, RasterState.MAX_WIDTH);
    }
}

package rastersim.workload.gl.functions;

import org.joml.Vector2d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rastersim.command.Texture;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.pixels.Extent;
import rastersim.workload.gl.pixels.WindowDraws;
import rastersim.workload.gl.state.fragment.TexturePlace;

/** The raster position, and pixels that go from the frame to the frame. */
final class PixelFunctions {
    private PixelFunctions() {}

    static @Nullable Handler find(Spelling name) {
        return switch (name.base()) {
            case "RasterPos" -> (gl, call) -> rasterPosition(gl, name.vector(call, 0, false));
            case "WindowPos" ->
                (gl, call) -> {
                    Vector4d at = name.vector(call, 0, false);
                    gl.raster.edit().setInWindow(gl.state, at.x, at.y, at.z);
                };
            case "PixelZoom" ->
                (gl, call) -> {
                    gl.transfer.edit().zoomX = call.number(0);
                    gl.transfer.edit().zoomY = call.number(1);
                };
            case "PixelTransfer" -> (gl, call) -> gl.transfer.edit().set(call);
            case "PixelMap" -> (gl, call) -> gl.transfer.edit().setMap(call, name.type());
            case "CopyPixels" -> PixelFunctions::copyPixels;
            default -> null;
        };
    }

    static Extent extent(Call call, int first) {
        return new Extent(call.below(first, Texture.MAX_SIDE + 1), call.below(first + 1, Texture.MAX_SIDE + 1), 1);
    }

    /** Whether a rectangle at the raster position is to be drawn. */
    static boolean isDrawn(Context gl) {
        gl.device.count(4);
        return gl.isDrawn() && gl.raster.get().valid;
    }

    static void draw(Context gl, TexturePlace image) {
        Vector2d zoom = new Vector2d(gl.transfer.get().zoomX, gl.transfer.get().zoomY);
        gl.windowDraws().pixels(gl.raster.get(), gl.device.window(), zoom, image, gl.device::ignore);
    }

    private static void rasterPosition(Context gl, Vector4d position) {
        if (gl.state.vertexProgram.get().active() != null) gl.device.ignore("the vertex program for a raster position");
        if (gl.state.units.stream()
                .anyMatch(unit -> unit.active() != null && unit.texGen.get(0).get().enabled)) {
            gl.device.ignore("generated texture coordinates for a raster position");
        }
        gl.raster.edit().set(gl.state, position, gl.device.window());
    }

    private static void copyPixels(Context gl, Call call) {
        Extent size = extent(call, 2);
        if (call.integer(4) != GL.COLOR) throw call.unknown(4);
        if (size.isEmpty() || !isDrawn(gl)) return;
        TexturePlace holder = WindowDraws.holderOf(size.width(), size.height(), new int[size.pixels()]);
        TextureFunctions.copy(gl, holder, 0, call.integer(0), call.integer(1));
        draw(gl, holder);
    }
}

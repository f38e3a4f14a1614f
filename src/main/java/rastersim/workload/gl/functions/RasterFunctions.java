package rastersim.workload.gl.functions;

import org.jspecify.annotations.Nullable;
import rastersim.command.Rect;
import rastersim.command.Size;
import rastersim.command.mode.PolygonMode;
import rastersim.fixed.Bits;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.Values;
import rastersim.workload.gl.context.Capabilities;
import rastersim.workload.gl.state.vertex.LineGroup;
import rastersim.workload.gl.state.vertex.PointGroup;

/** Switches, the attribute stack, the viewport, and how polygons, lines and points are drawn. */
final class RasterFunctions {
    private RasterFunctions() {}

    static @Nullable Handler find(Spelling name) {
        return switch (name.base()) {
            case "Enable" ->
                (gl, call) -> {
                    if (!Capabilities.set(gl, call.integer(0), true)) throw call.unknown(0);
                };
            case "Disable" -> (gl, call) -> Capabilities.set(gl, call.integer(0), false);
            case "PushAttrib" -> (gl, call) -> gl.attributes.push(call.integer(0));
            case "PopAttrib" -> (gl, call) -> gl.attributes.pop();
            case "ListBase" -> (gl, call) -> gl.lists.base = call.integer(0);
            case "Viewport" -> (gl, call) -> gl.state.viewport.edit().viewport = rectangle(call);
            case "Scissor" -> (gl, call) -> gl.state.viewport.edit().scissor = rectangle(call);
            case "DepthRange" ->
                (gl, call) -> {
                    gl.state.viewport.edit().near = call.unit(0);
                    gl.state.viewport.edit().far = call.unit(1);
                };
            case "CullFace" -> (gl, call) -> gl.state.polygon.edit().culledFaces = LightFunctions.faces(call, 0);
            case "FrontFace" -> (gl, call) -> gl.state.polygon.edit().clockwiseFront = call.either(0, GL.CW, GL.CCW);
            case "PolygonMode" ->
                (gl, call) -> gl.state
                        .polygon
                        .edit()
                        .setMode(LightFunctions.faces(call, 0), call.choice(1, GL.POINT, PolygonMode.values()));
            case "PolygonOffset" ->
                (gl, call) -> {
                    gl.state.polygon.edit().offsetFactor = call.number(0);
                    gl.state.polygon.edit().offsetUnits = call.number(1);
                };
            case "LineWidth" -> (gl, call) -> gl.state.line.edit().width = positive(call);
            case "LineStipple" ->
                (gl, call) -> {
                    gl.state.line.edit().stippleFactor = Bits.clamp(call.integer(0), 1, LineGroup.MAX_STIPPLE_FACTOR);
                    gl.state.line.edit().stipplePattern = call.integer(1) & 0xFFFF;
                };
            case "PointSize" -> (gl, call) -> gl.state.point.edit().size = positive(call);
            case "PointParameter" -> (gl, call) -> pointParameter(gl.state.point.edit(), call);
            default -> null;
        };
    }

    private static double positive(Call call) {
        return call.within(0, Double.MIN_VALUE, Double.MAX_VALUE);
    }

    private static Rect rectangle(Call call) {
        return new Rect(
                Bits.clamp(call.integer(0), -Size.MAX_SIDE, Size.MAX_SIDE),
                Bits.clamp(call.integer(1), -Size.MAX_SIDE, Size.MAX_SIDE),
                Math.min(call.size(2), Size.MAX_SIDE),
                Math.min(call.size(3), Size.MAX_SIDE));
    }

    private static void pointParameter(PointGroup point, Call call) {
        Values value = call.from(1);
        switch (call.integer(0)) {
            case GL.POINT_SIZE_MIN -> point.minSize = value.notNegative(0);
            case GL.POINT_SIZE_MAX -> point.maxSize = value.notNegative(0);
            case GL.POINT_DISTANCE_ATTENUATION ->
                point.attenuation = MatrixFunctions.vector(LightFunctions.vector(call, 1), 0);
            case GL.POINT_SPRITE_COORD_ORIGIN ->
                point.spriteOriginLowerLeft = value.either(0, GL.LOWER_LEFT, GL.UPPER_LEFT);
            case GL.POINT_FADE_THRESHOLD_SIZE -> {} // Points fade only under multisampling.
            default -> throw call.unknown(0);
        }
    }
}

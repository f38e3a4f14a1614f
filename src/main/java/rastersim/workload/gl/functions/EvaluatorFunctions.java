package rastersim.workload.gl.functions;

import java.util.Arrays;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rastersim.command.mode.PolygonMode;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.call.Values;
import rastersim.workload.gl.context.BezierMap;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.context.Evaluators;

/** The functions of evaluators. The digit in a name is the number of dimensions. */
final class EvaluatorFunctions {
    private static final int MAX_ORDER = 30;

    private EvaluatorFunctions() {}

    static @Nullable Handler find(Spelling name) {
        int dimensions = name.size();
        if (dimensions != 1 && dimensions != 2) return null;
        boolean surface = dimensions == 2;
        return switch (name.base()) {
            case "Map" -> (gl, call) -> gl.submit(context -> define(context, call, dimensions));
            case "MapGrid" ->
                (gl, call) -> gl.submit(context -> {
                    Evaluators.Grid alongU = grid(call, 0);
                    if (surface) context.evaluators.setGrid(dimensions, 1, grid(call, 3));
                    context.evaluators.setGrid(dimensions, 0, alongU);
                });
            case "EvalCoord" ->
                (gl, call) -> {
                    Vector4d at = name.vector(call, 0, false);
                    gl.lists.submit(context -> context.evaluators.evaluate(dimensions, at.x, at.y));
                };
            case "EvalPoint" ->
                (gl, call) -> gl.lists.submit(context ->
                        context.evaluators.point(dimensions, call.integer(0), surface ? call.integer(1) : 0));
            case "EvalMesh" ->
                (gl, call) -> gl.submit(context -> context.evaluators.mesh(
                        dimensions,
                        PolygonMode.values()[call.offset(0, GL.POINT, 1 + dimensions)],
                        call.integer(1),
                        call.integer(2),
                        surface ? call.integer(3) : 0,
                        surface ? call.integer(4) : 0));
            default -> null;
        };
    }

    private static Evaluators.Grid grid(Call call, int first) {
        return new Evaluators.Grid(
                (int) call.within(first, 1, Integer.MAX_VALUE), call.number(first + 1), call.number(first + 2));
    }

    /** Each dimension has four arguments: the domain's ends, the stride and the order. */
    private static void define(Context gl, Call call, int dimensions) {
        int kind = call.offset(0, dimensions == 1 ? GL.MAP1_COLOR_4 : GL.MAP2_COLOR_4, Evaluators.SIZES.size());
        int size = Evaluators.SIZES.get(kind);
        Values given = call.array(1 + 4 * dimensions);
        BezierMap.Axis u = axis(call, 1);
        BezierMap.Axis v = dimensions == 1 ? BezierMap.Axis.NONE : axis(call, 5);
        long strideU = (long) call.within(3, size, Integer.MAX_VALUE);
        long strideV = dimensions == 1 ? 0 : (long) call.within(7, size, Integer.MAX_VALUE);
        GlError.require(
                (u.order() - 1) * strideU + (v.order() - 1) * strideV + size <= given.count(), "with too few points");
        double[] points = new double[u.order() * v.order() * size];
        Arrays.setAll(
                points,
                i -> given.number((int) (i / size / v.order() * strideU + i / size % v.order() * strideV + i % size)));
        gl.evaluators.define(dimensions, kind, new BezierMap(u, v, size, points));
    }

    private static BezierMap.Axis axis(Call call, int first) {
        GlError.require(call.number(first) != call.number(first + 1), "with an empty domain");
        return new BezierMap.Axis(
                call.number(first), call.number(first + 1), (int) call.within(first + 3, 1, MAX_ORDER));
    }
}

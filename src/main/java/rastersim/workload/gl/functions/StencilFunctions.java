package rastersim.workload.gl.functions;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rastersim.command.Comparison;
import rastersim.command.mode.StencilOp;
import rastersim.fixed.Bits;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.state.fragment.StencilGroup;
import rastersim.workload.gl.state.fragment.StencilGroup.Side;
import rastersim.workload.gl.state.vertex.Faces;

/** The stencil test, with a side of its own for back faces by way of OpenGL 2.0, ATI or EXT. */
final class StencilFunctions {
    private StencilFunctions() {}

    static @Nullable Handler find(Spelling name) {
        return switch (name.base()) {
            case "StencilFunc" -> (gl, call) -> stencil(gl).changeActive(testing(call, 0, 1));
            case "StencilOp" -> (gl, call) -> stencil(gl).changeActive(doing(call, 0));
            case "StencilMask" -> (gl, call) -> stencil(gl).changeActive(writing(call, 0));
            case "StencilFuncSeparate" ->
                (gl, call) -> stencil(gl).change(LightFunctions.faces(call, 0), testing(call, 1, 2));
            case "StencilOpSeparate" -> (gl, call) -> stencil(gl).change(LightFunctions.faces(call, 0), doing(call, 1));
            case "StencilMaskSeparate" ->
                (gl, call) -> stencil(gl).change(LightFunctions.faces(call, 0), writing(call, 1));
            case "StencilFuncSeparateATI" ->
                (gl, call) -> {
                    UnaryOperator<Side> back = testing(call, 1, 2);
                    stencil(gl).change(Faces.FRONT, testing(call, 0, 2));
                    stencil(gl).change(Faces.BACK, back);
                };
            case "ActiveStencilFace" ->
                (gl, call) -> stencil(gl).secondSideIsActive = call.either(0, GL.BACK, GL.FRONT);
            case "ClearStencil" -> (gl, call) -> stencil(gl).clearValue = call.integer(0) & StencilGroup.MAX_VALUE;
            default -> null;
        };
    }

    private static StencilGroup stencil(Context gl) {
        return gl.state.stencil.edit();
    }

    /** The mask follows the reference. */
    private static UnaryOperator<Side> testing(Call call, int function, int reference) {
        Comparison comparison = FragmentFunctions.comparison(call, function);
        return side -> side.testing(
                comparison,
                Bits.clamp(call.integer(reference), 0, StencilGroup.MAX_VALUE),
                call.integer(reference + 1) & StencilGroup.MAX_VALUE);
    }

    private static UnaryOperator<Side> doing(Call call, int first) {
        return side -> side.doing(operation(call, first), operation(call, first + 1), operation(call, first + 2));
    }

    private static UnaryOperator<Side> writing(Call call, int mask) {
        return side -> side.writing(call.integer(mask) & StencilGroup.MAX_VALUE);
    }

    private static StencilOp operation(Call call, int index) {
        return switch (call.integer(index)) {
            case GL.KEEP -> StencilOp.KEEP;
            case GL.ZERO -> StencilOp.ZERO;
            case GL.REPLACE -> StencilOp.REPLACE;
            case GL.INCR -> StencilOp.INCR;
            case GL.DECR -> StencilOp.DECR;
            case GL.INVERT -> StencilOp.INVERT;
            case GL.INCR_WRAP -> StencilOp.INCR_WRAP;
            case GL.DECR_WRAP -> StencilOp.DECR_WRAP;
            default -> throw call.unknown(index);
        };
    }
}

package rastersim.workload.gl.functions;

import org.jspecify.annotations.Nullable;
import rastersim.command.BlendFactor;
import rastersim.command.Comparison;
import rastersim.command.mode.BlendEquation;
import rastersim.command.mode.FogMode;
import rastersim.command.mode.LogicOp;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.call.Values;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.state.fragment.ColorGroup;
import rastersim.workload.gl.state.fragment.FogGroup;

/** Fog, the alpha and depth tests, blending, masks and clears. */
final class FragmentFunctions {
    private static final int CLEAR_BITS =
            GL.COLOR_BUFFER_BIT | GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT | GL.ACCUM_BUFFER_BIT;

    /** In the order of their numbers, from GL_SRC_COLOR and from GL_CONSTANT_COLOR. */
    private static final BlendFactor[] FACTORS = {
        BlendFactor.SRC_COLOR,
        BlendFactor.ONE_MINUS_SRC_COLOR,
        BlendFactor.SRC_ALPHA,
        BlendFactor.ONE_MINUS_SRC_ALPHA,
        BlendFactor.DST_ALPHA,
        BlendFactor.ONE_MINUS_DST_ALPHA,
        BlendFactor.DST_COLOR,
        BlendFactor.ONE_MINUS_DST_COLOR,
        BlendFactor.SRC_ALPHA_SATURATE
    };

    private static final BlendFactor[] CONSTANT_FACTORS = {
        BlendFactor.CONSTANT_COLOR,
        BlendFactor.ONE_MINUS_CONSTANT_COLOR,
        BlendFactor.CONSTANT_ALPHA,
        BlendFactor.ONE_MINUS_CONSTANT_ALPHA
    };

    private FragmentFunctions() {}

    static @Nullable Handler find(Spelling name) {
        return switch (name.base()) {
            case "Fog" -> (gl, call) -> fog(gl.state.fog.edit(), call, name);
            case "AlphaFunc" ->
                (gl, call) -> {
                    gl.state.color.edit().alphaFunction = comparison(call, 0);
                    gl.state.color.edit().alphaReference = call.unit(1);
                };
            case "DepthFunc" -> (gl, call) -> gl.state.depth.edit().function = comparison(call, 0);
            case "DepthMask" -> (gl, call) -> gl.state.depth.edit().write = call.flag(0);
            case "BlendFunc" -> (gl, call) -> gl.state.color.edit().setFactors(factor(call, 0), factor(call, 1));
            case "BlendFuncSeparate" -> FragmentFunctions::separateFactors;
            case "BlendEquation" ->
                (gl, call) -> equations(gl.state.color.edit(), equation(call, 0), equation(call, 0));
            case "BlendEquationSeparate" ->
                (gl, call) -> equations(gl.state.color.edit(), equation(call, 0), equation(call, 1));
            case "BlendColor" -> (gl, call) -> gl.state.color.edit().blendColor = call.vector(0);
            case "LogicOp" -> (gl, call) -> gl.state.color.edit().logicOp = call.choice(0, GL.CLEAR, LogicOp.values());
            case "ColorMask" ->
                (gl, call) -> gl.state.color.edit().setMask(call.flag(0), call.flag(1), call.flag(2), call.flag(3));
            case "DrawBuffer" -> FragmentFunctions::drawBuffer;
            case "DrawBuffers" -> (gl, call) -> drawBuffer(gl, call.array(1).count() == 0 ? call : call.array(1));
            case "ClearColor" -> (gl, call) -> gl.state.color.edit().clearValue = call.vector(0);
            case "ClearDepth" -> (gl, call) -> gl.state.depth.edit().clearValue = call.unit(0);
            case "Clear" -> FragmentFunctions::clear;
            default -> null;
        };
    }

    private static void fog(FogGroup fog, Call call, Spelling name) {
        Values value = call.from(1);
        switch (call.integer(0)) {
            case GL.FOG_MODE ->
                fog.mode = value.integer(0) == GL.LINEAR
                        ? FogMode.LINEAR
                        : value.either(0, GL.EXP, GL.EXP2) ? FogMode.EXP : FogMode.EXP2;
            case GL.FOG_DENSITY -> fog.density = value.notNegative(0);
            case GL.FOG_START -> fog.start = value.number(0);
            case GL.FOG_END -> fog.end = value.number(0);
            case GL.FOG_COLOR -> fog.color = name.color(LightFunctions.vector(call, 1));
            case GL.FOG_COORD_SRC -> fog.usesCoordinate = value.either(0, GL.FOG_COORD, GL.FRAGMENT_DEPTH);
            case GL.FOG_INDEX -> {}
            default -> throw call.unknown(0);
        }
    }

    static Comparison comparison(Call call, int index) {
        return call.choice(index, GL.NEVER, Comparison.values());
    }

    private static BlendFactor factor(Call call, int index) {
        if (call.integer(index) >= GL.CONSTANT_COLOR) return call.choice(index, GL.CONSTANT_COLOR, CONSTANT_FACTORS);
        if (call.integer(index) >= GL.SRC_COLOR) return call.choice(index, GL.SRC_COLOR, FACTORS);
        return call.either(index, GL.ZERO, GL.ONE) ? BlendFactor.ZERO : BlendFactor.ONE;
    }

    private static void separateFactors(Context gl, Call call) {
        BlendFactor sourceAlpha = factor(call, 2);
        BlendFactor destinationAlpha = factor(call, 3);
        ColorGroup color = gl.state.color.edit();
        color.setFactors(factor(call, 0), factor(call, 1));
        color.sourceAlpha = sourceAlpha;
        color.destinationAlpha = destinationAlpha;
    }

    private static BlendEquation equation(Call call, int index) {
        return switch (call.integer(index)) {
            case GL.FUNC_ADD -> BlendEquation.ADD;
            case GL.FUNC_SUBTRACT -> BlendEquation.SUBTRACT;
            case GL.FUNC_REVERSE_SUBTRACT -> BlendEquation.REVERSE_SUBTRACT;
            case GL.MIN -> BlendEquation.MIN;
            case GL.MAX -> BlendEquation.MAX;
            default -> throw call.unknown(index);
        };
    }

    private static void equations(ColorGroup color, BlendEquation rgb, BlendEquation alpha) {
        color.equationRgb = rgb;
        color.equationAlpha = alpha;
    }

    /** The front and the back buffer are one here. With a framebuffer object bound, the call is for that. */
    private static void drawBuffer(Context gl, Values call) {
        if (!gl.framebuffers.drawsWindow()) return;
        switch (call.integer(0)) {
            case GL.ZERO -> gl.state.color.edit().hasDrawBuffer = false;
            case GL.FRONT, GL.BACK, GL.FRONT_AND_BACK, GL.FRONT_LEFT, GL.BACK_LEFT, GL.LEFT ->
                gl.state.color.edit().hasDrawBuffer = true;
            default -> throw call.unknown(0);
        }
    }

    private static void clear(Context gl, Call call) {
        int mask = call.integer(0);
        GlError.require((mask & ~CLEAR_BITS) == 0, "with an unknown bit");
        if (!gl.reachesWindow()) return;
        gl.device.clear(
                gl.state,
                (mask & GL.COLOR_BUFFER_BIT) != 0,
                (mask & GL.DEPTH_BUFFER_BIT) != 0,
                (mask & GL.STENCIL_BUFFER_BIT) != 0);
    }
}

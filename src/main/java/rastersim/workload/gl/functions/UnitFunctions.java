package rastersim.workload.gl.functions;

import org.jspecify.annotations.Nullable;
import rastersim.command.mode.CombineFunction;
import rastersim.command.mode.CombineOperand;
import rastersim.command.mode.CombineSource;
import rastersim.command.mode.TexGenMode;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.call.Values;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.fragment.TexEnvGroup;
import rastersim.workload.gl.state.fragment.TexGenGroup;

/** A texture unit's coordinate generation and environment. */
final class UnitFunctions {
    /** From the number of a colour source or operand to that of the alpha one. */
    private static final int ALPHA_STEP = 8;

    private UnitFunctions() {}

    static @Nullable Handler find(Spelling name) {
        return switch (name.base()) {
            case "ActiveTexture" -> (gl, call) -> gl.state.activeUnit = unit(call);
            case "TexGen" -> UnitFunctions::texGen;
            case "TexEnv" -> (gl, call) -> texEnv(gl.state.unit().environment.edit(), call, name);
            default -> null;
        };
    }

    /** The unit that the first argument names. */
    static int unit(Call call) {
        return call.offset(0, GL.TEXTURE0, GlState.TEXTURE_UNITS);
    }

    private static void texGen(Context gl, Call call) {
        int coordinate = call.offset(0, GL.S, 4);
        TexGenGroup generator = gl.state.unit().texGen.get(coordinate).edit();
        Values value = call.from(2);
        switch (call.integer(1)) {
            case GL.OBJECT_PLANE ->
                generator.objectPlane = LightFunctions.vector(call, 2).vector(0);
            case GL.EYE_PLANE -> generator.eyePlane = MatrixFunctions.toEye(gl, LightFunctions.vector(call, 2));
            case GL.TEXTURE_GEN_MODE -> {
                int number = value.integer(0) < GL.NORMAL_MAP
                        ? value.offset(0, GL.EYE_LINEAR, 3)
                        : 3 + value.offset(0, GL.NORMAL_MAP, 2);
                if (!TexGenGroup.allows(coordinate, TexGenMode.values()[number])) throw value.unknown(0);
                generator.mode = TexGenMode.values()[number];
            }
            default -> throw call.unknown(1);
        }
    }

    private static void texEnv(TexEnvGroup environment, Call call, Spelling name) {
        int target = switch (call.integer(1)) {
            case GL.TEXTURE_LOD_BIAS -> GL.TEXTURE_FILTER_CONTROL;
            case GL.COORD_REPLACE -> GL.POINT_SPRITE;
            default -> GL.TEXTURE_ENV;
        };
        if (call.integer(0) != target) throw call.unknown(0);
        Values value = call.from(2);
        switch (call.integer(1)) {
            case GL.TEXTURE_LOD_BIAS -> environment.lodBias = value.number(0);
            case GL.COORD_REPLACE -> environment.coordReplace = value.flag(0);
            case GL.TEXTURE_ENV_MODE -> environment.mode = mode(value);
            case GL.TEXTURE_ENV_COLOR -> environment.color = name.color(LightFunctions.vector(call, 2));
            case GL.COMBINE_RGB -> environment.rgb = environment.rgb.withFunction(function(value));
            case GL.COMBINE_ALPHA -> setAlpha(environment, environment.alpha.withFunction(function(value)), value);
            case GL.RGB_SCALE -> environment.rgb = environment.rgb.withScale(scale(value));
            case GL.ALPHA_SCALE -> environment.alpha = environment.alpha.withScale(scale(value));
            default -> setArgument(environment, call, value);
        }
    }

    /** The numbers run in eights: colour sources, alpha sources, colour operands, alpha operands. */
    private static void setArgument(TexEnvGroup environment, Call call, Values value) {
        int offset = call.offset(1, GL.SRC0_RGB, 4 * ALPHA_STEP);
        int argument = offset % ALPHA_STEP;
        if (argument > 2) throw call.unknown(1);
        boolean alpha = offset / ALPHA_STEP % 2 == 1;
        TexEnvGroup.Combination before = alpha ? environment.alpha : environment.rgb;
        TexEnvGroup.Combination after = offset < 2 * ALPHA_STEP
                ? before.withSource(argument, source(value))
                : before.withOperand(argument, value.choice(0, GL.SRC_COLOR, CombineOperand.values()));
        if (alpha) setAlpha(environment, after, value);
        else environment.rgb = after;
    }

    private static void setAlpha(TexEnvGroup environment, TexEnvGroup.Combination alpha, Values value) {
        if (!alpha.suitsAlpha()) throw value.unknown(0);
        environment.alpha = alpha;
    }

    private static TexEnvGroup.Mode mode(Values value) {
        return switch (value.integer(0)) {
            case GL.REPLACE, GL.REPLACE_EXT -> TexEnvGroup.Mode.REPLACE;
            case GL.MODULATE -> TexEnvGroup.Mode.MODULATE;
            case GL.DECAL -> TexEnvGroup.Mode.DECAL;
            case GL.BLEND -> TexEnvGroup.Mode.BLEND;
            case GL.ADD -> TexEnvGroup.Mode.ADD;
            case GL.COMBINE -> TexEnvGroup.Mode.COMBINE;
            default -> throw value.unknown(0);
        };
    }

    private static CombineFunction function(Values value) {
        return switch (value.integer(0)) {
            case GL.REPLACE -> CombineFunction.REPLACE;
            case GL.MODULATE -> CombineFunction.MODULATE;
            case GL.ADD -> CombineFunction.ADD;
            case GL.ADD_SIGNED -> CombineFunction.ADD_SIGNED;
            case GL.INTERPOLATE -> CombineFunction.INTERPOLATE;
            case GL.SUBTRACT -> CombineFunction.SUBTRACT;
            case GL.DOT3_RGB, GL.DOT3_RGB_EXT -> CombineFunction.DOT3_RGB;
            case GL.DOT3_RGBA, GL.DOT3_RGBA_EXT -> CombineFunction.DOT3_RGBA;
            default -> throw value.unknown(0);
        };
    }

    private static CombineSource source(Values value) {
        return switch (value.integer(0)) {
            case GL.TEXTURE -> CombineSource.TEXTURE;
            case GL.CONSTANT -> CombineSource.CONSTANT;
            case GL.PRIMARY_COLOR -> CombineSource.PRIMARY_COLOR;
            case GL.PREVIOUS -> CombineSource.PREVIOUS;
            default ->
                CombineSource.values()[
                        CombineSource.TEXTURE0.ordinal() + value.offset(0, GL.TEXTURE0, GlState.TEXTURE_UNITS)];
        };
    }

    private static int scale(Values value) {
        GlError.require(
                value.number(0) == 1 || value.number(0) == 2 || value.number(0) == 4,
                "with a scale other than 1, 2 or 4");
        return value.integer(0);
    }
}

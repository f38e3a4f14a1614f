package rastersim.workload.gl.functions;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Vector4d;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.DataType;
import rastersim.workload.gl.call.Values;

/**
 * A function's name in parts: {@code glColor4ubvEXT} is {@code Color}, 4 and unsigned bytes.
 *
 * @param size the digit, or 0
 * @param normalised the name has an N, as {@code glVertexAttrib4Nub} has
 */
record Spelling(String base, int size, DataType type, boolean normalised) {
    private static final Pattern VENDOR = Pattern.compile("""
            (?x) ^gl | (ARB|EXT|OES|KHR|APPLE|MESA|SGIS|INGR)$
            | (?<=PointParameteriv?)NV$ | (?<=(StencilOp|BlendEquation)Separate|DrawBuffers)ATI$
            """);
    private static final Pattern TYPED = Pattern.compile("""
            (?x) ( Vertex | Color | SecondaryColor | Normal | FogCoord | EdgeFlag | TexCoord | MultiTexCoord
            | VertexAttrib | Rect | RasterPos | WindowPos | Translate | Rotate | Scale | Ortho | Frustum
            | (?:Load|Mult)(?:Transpose)?Matrix | ClipPlane | DepthRange | ClearDepth | Light | LightModel | Material
            | Fog | PointParameter | TexEnv | TexGen | TexParameter | PixelStore | PixelTransfer | PixelMap
            | Program(?:Env|Local)Parameters? | Map | MapGrid | EvalCoord | EvalPoint | EvalMesh
            ) ([1-4]?) (N?) (u?[bsi]|[fd]|) v?
            """);
    private static final Pattern DIMENSIONS = Pattern.compile("(\\w*Image|TexStorage)([1-3])D");

    static Spelling of(String function) {
        String name = VENDOR.matcher(function).replaceAll("");
        Matcher typed = TYPED.matcher(name);
        if (typed.matches()) {
            return new Spelling(
                    typed.group(1),
                    Integer.parseInt("0" + typed.group(2)),
                    DataType.ofSuffix(typed.group(4)),
                    !typed.group(3).isEmpty());
        }
        Matcher image = DIMENSIONS.matcher(name);
        return image.matches()
                ? new Spelling(image.group(1), Integer.parseInt(image.group(2)), DataType.DOUBLE, false)
                : new Spelling(name, 0, DataType.DOUBLE, false);
    }

    /** As many numbers as the digit says, from that argument on or in it, and then the rest of (0, 0, 0, 1). */
    Vector4d vector(Call call, int first, boolean asColor) {
        Values values = call.from(first);
        Vector4d vector = new Vector4d(0, 0, 0, 1);
        for (int i = 0; i < Math.max(1, size); i++) {
            vector.setComponent(i, asColor ? type.normalised(values.number(i)) : values.number(i));
        }
        return vector;
    }

    Vector4d color(Values values) {
        Vector4d color = values.vector(0);
        for (int i = 0; i < 4; i++) color.setComponent(i, type.normalised(color.get(i)));
        return color;
    }
}

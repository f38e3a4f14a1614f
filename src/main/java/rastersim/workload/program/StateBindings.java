package rastersim.workload.program;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.command.Slots;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.MatrixStack;
import rastersim.workload.gl.state.ProgramGroup;
import rastersim.workload.gl.state.ProgramGroup.Parameters;
import rastersim.workload.gl.state.fragment.FogGroup;
import rastersim.workload.gl.state.fragment.TexGenGroup;
import rastersim.workload.gl.state.vertex.LightGroup;
import rastersim.workload.gl.state.vertex.LightingGroup;
import rastersim.workload.gl.state.vertex.MaterialGroup;
import rastersim.workload.gl.state.vertex.ViewportGroup;
import rastersim.workload.program.AssembledProgram.Binding;

/**
 * Parses the names that start with {@code state} or {@code program}, after that word, into ways to read their values.
 */
final class StateBindings {
    private static final List<MaterialGroup.Property> COLORS = List.of(
            MaterialGroup.Property.AMBIENT,
            MaterialGroup.Property.DIFFUSE,
            MaterialGroup.Property.SPECULAR,
            MaterialGroup.Property.EMISSION);

    private final Tokens tokens;

    /** A value that does not depend on the stage. */
    private interface Reading extends Binding {
        Vector4dc of(GlState gl);

        @Override
        default Vector4dc value(GlState gl, ProgramGroup stage) {
            return of(gl);
        }
    }

    StateBindings(Tokens tokens) {
        this.tokens = tokens;
    }

    List<Binding> parameters() {
        boolean shared = tokens.member("env", "local") == 0;
        return tokens.range(Parameters.COUNT)
                .<Binding>mapToObj(index -> (gl, stage) -> (shared ? stage.environment : stage.bound.locals).get(index))
                .toList();
    }

    /** One binding, or a matrix's rows. */
    List<Binding> state() {
        if (tokens.acceptMember("matrix")) return rows(matrix());
        String[] groups = {
            "material", "light", "lightmodel", "lightprod", "texgen", "texenv", "fog", "clip", "point", "depth"
        };
        return List.of(
                switch (groups[tokens.member(groups)]) {
                    case "material" -> material(Ports.isBack(tokens));
                    case "light" -> light(tokens.subscript(GlState.LIGHTS));
                    case "lightmodel" -> lightModel(Ports.isBack(tokens));
                    case "lightprod" -> lightProduct(tokens.subscript(GlState.LIGHTS), Ports.isBack(tokens));
                    case "texgen" -> texGen(tokens.subscript(GlState.TEXTURE_UNITS));
                    case "texenv" -> texEnv(tokens.subscript(GlState.TEXTURE_UNITS));
                    case "fog" -> fog();
                    case "clip" -> clipPlane(tokens.subscript(GlState.CLIP_PLANES));
                    case "point" -> point();
                    default -> depthRange();
                });
    }

    private Reading material(boolean back) {
        int property = tokens.member("ambient", "diffuse", "specular", "emission", "shininess");
        if (property < COLORS.size()) return gl -> materialColor(gl, back, property);
        return gl -> new Vector4d((back ? gl.backMaterial : gl.frontMaterial).get().shininess, 0, 0, 1);
    }

    private static Vector4dc materialColor(GlState gl, boolean back, int property) {
        LightingGroup lighting = gl.lighting.get();
        boolean follows = back ? lighting.colorMaterialFaces.back() : lighting.colorMaterialFaces.front();
        if (lighting.colorMaterial && follows && lighting.colorMaterialProperty.includes(COLORS.get(property))) {
            return gl.current.get(Slots.COLOR);
        }
        MaterialGroup material = (back ? gl.backMaterial : gl.frontMaterial).get();
        return List.of(material.ambient, material.diffuse, material.specular, material.emission)
                .get(property);
    }

    private Reading light(int number) {
        int property = tokens.member("ambient", "diffuse", "specular", "position", "attenuation", "half", "spot");
        if (property == 6) tokens.member("direction");
        return gl -> lightValue(gl.lights.get(number).get(), property);
    }

    private static Vector4dc lightValue(LightGroup light, int property) {
        return switch (property) {
            case 0 -> light.ambient;
            case 1 -> light.diffuse;
            case 2 -> light.specular;
            case 3 -> light.position;
            case 4 ->
                new Vector4d(
                        light.constantAttenuation,
                        light.linearAttenuation,
                        light.quadraticAttenuation,
                        light.spotExponent);
            case 5 ->
                new Vector4d(
                        new Vector3d(light.position.x(), light.position.y(), light.position.z())
                                .normalize()
                                .add(0, 0, 1)
                                .normalize(),
                        1);
            default -> new Vector4d(light.spotDirection, Math.cos(Math.toRadians(light.spotCutoff)));
        };
    }

    private Reading lightModel(boolean back) {
        if (tokens.member("ambient", "scenecolor") == 0) return gl -> gl.lighting.get().ambient;
        return gl -> new Vector4d(gl.lighting.get().ambient)
                .mul(materialColor(gl, back, 0))
                .add(materialColor(gl, back, 3))
                .setComponent(3, materialColor(gl, back, 1).w());
    }

    private Reading lightProduct(int number, boolean back) {
        int property = tokens.member("ambient", "diffuse", "specular");
        return gl -> new Vector4d(lightValue(gl.lights.get(number).get(), property))
                .setComponent(3, 1)
                .mul(materialColor(gl, back, property));
    }

    private Reading texGen(int unit) {
        boolean eye = tokens.member("eye", "object") == 0;
        int coordinate = tokens.member("s", "t", "r", "q");
        return gl -> {
            TexGenGroup generator = gl.units.get(unit).texGen.get(coordinate).get();
            return eye ? generator.eyePlane : generator.objectPlane;
        };
    }

    private Reading texEnv(int unit) {
        tokens.member("color");
        return gl -> clamped(gl.units.get(unit).environment.get().color);
    }

    private Reading fog() {
        if (tokens.member("color", "params") == 0) return gl -> clamped(gl.fog.get().color);
        return gl -> {
            FogGroup fog = gl.fog.get();
            return new Vector4d(fog.density, fog.start, fog.end, 1 / (fog.end - fog.start));
        };
    }

    private static Vector4dc clamped(Vector4dc color) {
        return new Vector4d(color).max(new Vector4d(0.0)).min(new Vector4d(1.0));
    }

    private Reading clipPlane(int number) {
        tokens.member("plane");
        return gl -> gl.transform.get().clipPlanes.get(number);
    }

    private Reading point() {
        if (tokens.member("size", "attenuation") == 1) return gl -> new Vector4d(gl.point.get().attenuation, 1);
        return gl -> new Vector4d(gl.point.get().size, gl.point.get().minSize, gl.point.get().maxSize, 1);
    }

    private Reading depthRange() {
        tokens.member("range");
        return gl -> {
            ViewportGroup range = gl.viewport.get();
            return new Vector4d(range.near, range.far, range.far - range.near, 1);
        };
    }

    private Function<GlState, Matrix4d> matrix() {
        int kind = tokens.member("modelview", "projection", "mvp", "texture", "program");
        int index = tokens.subscript(kind == 3 ? GlState.TEXTURE_UNITS : kind == 4 ? GlState.PROGRAM_MATRICES : 1);
        return gl -> switch (kind) {
            case 0 -> MatrixStack.general(gl.modelview.top());
            case 1 -> MatrixStack.general(gl.projection.top());
            case 2 -> MatrixStack.general(gl.projection.top()).mul0(gl.modelview.top());
            case 3 -> MatrixStack.general(gl.units.get(index).matrix.top());
            default -> MatrixStack.general(gl.programMatrices.get(index).top());
        };
    }

    private List<Binding> rows(Function<GlState, Matrix4d> plain) {
        boolean both = tokens.acceptMember("invtrans");
        boolean inverted = both || tokens.acceptMember("inverse");
        boolean transposed = both || (!inverted && tokens.acceptMember("transpose"));
        return (tokens.acceptMember("row") ? tokens.range(4) : IntStream.range(0, 4))
                .<Binding>mapToObj(row -> (gl, stage) -> {
                    Matrix4d matrix = inverted ? plain.apply(gl).invert() : plain.apply(gl);
                    return transposed ? matrix.getColumn(row, new Vector4d()) : matrix.getRow(row, new Vector4d());
                })
                .toList();
    }
}

package rastersim.workload.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.Texture;
import de.javagl.jgltf.model.GltfConstants;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;
import rastersim.command.Sampler;
import rastersim.input.Excerpt;
import rastersim.workload.model.Material;

/** Takes from glTF's materials what a fixed-function pipeline can draw: base colour, alpha and sidedness. */
final class Materials {
    static final String SPECULAR_GLOSSINESS = "KHR_materials_pbrSpecularGlossiness";
    static final String TEXTURE_TRANSFORM = "KHR_texture_transform";
    static final String UNLIT = "KHR_materials_unlit";

    private final Document document;
    private final Resources resources;
    private final Consumer<String> warnings;
    private final Map<Integer, Surface> surfaces = new HashMap<>();

    /** A material, with the uv set that its texture reads and the way from those uvs to ours. */
    record Surface(Material material, int uvSet, Matrix3x2d uvTransform) {}

    Materials(Document document, Resources resources, Consumer<String> warnings) {
        this.document = document;
        this.resources = resources;
        this.warnings = warnings;
    }

    Surface get(@Nullable Integer index, String referrer) {
        if (index == null) return new Surface(Material.NONE, 0, flipV());
        return surfaces.computeIfAbsent(index, at -> read(at, referrer));
    }

    /** In glTF v = 0 is the image's top. */
    private static Matrix3x2d flipV() {
        return new Matrix3x2d(1, 0, 0, -1, 0, 1);
    }

    private Surface read(int index, String referrer) {
        var declared = document.item(document.gltf().getMaterials(), "materials", index, referrer);
        String place = "materials[" + index + "]";
        JsonNode json = document.tree().path("materials").path(index);
        boolean glossy = json.path("extensions").has(SPECULAR_GLOSSINESS);
        JsonNode base = glossy ? json.path("extensions").path(SPECULAR_GLOSSINESS) : json.path("pbrMetallicRoughness");
        JsonNode texture = base.path(glossy ? "diffuseTexture" : "baseColorTexture");
        double[] factor = document.numbers(base, glossy ? "diffuseFactor" : "baseColorFactor", place, 1, 1, 1, 1);
        Material.Alpha alpha = alpha(Objects.requireNonNullElse(declared.getAlphaMode(), "OPAQUE"), place);
        float opacity = alpha == Material.Alpha.OPAQUE ? 1 : (float) factor[3];
        Material material = new Material(
                Objects.requireNonNullElse(declared.getName(), place),
                new float[] {(float) factor[0], (float) factor[1], (float) factor[2], opacity},
                texture.isObject() ? map(texture.path("index"), place) : null,
                alpha,
                document.number(json, "alphaCutoff", place, 0.5),
                Boolean.TRUE.equals(declared.isDoubleSided()) ? Material.Sides.BOTH : Material.Sides.FRONT,
                json.path("extensions").has(UNLIT));
        JsonNode transform = texture.path("extensions").path(TEXTURE_TRANSFORM);
        double[] offset = document.numbers(transform, "offset", place, 0, 0);
        double[] scale = document.numbers(transform, "scale", place, 1, 1);
        return new Surface(
                material,
                transform.path("texCoord").asInt(texture.path("texCoord").asInt(0)),
                flipV().translate(offset[0], offset[1])
                        .rotate(-document.number(transform, "rotation", place, 0))
                        .scale(scale[0], scale[1]));
    }

    private Material.Alpha alpha(String mode, String place) {
        return switch (mode) {
            case "OPAQUE" -> Material.Alpha.OPAQUE;
            case "MASK" -> Material.Alpha.MASK;
            case "BLEND" -> Material.Alpha.BLEND;
            default -> throw document.fault(place, "alphaMode " + Excerpt.of(mode) + " is unknown");
        };
    }

    private Material.@Nullable Map map(JsonNode index, String referrer) {
        Integer at = index.canConvertToInt() ? index.intValue() : null;
        Texture texture = document.item(document.gltf().getTextures(), "textures", at, referrer);
        String place = "textures[" + at + "]";
        if (texture.getSource() == null) {
            warnings.accept(document.file() + ": " + place + ": has no PNG or JPEG source; drawn without it");
            return null;
        }
        var sampler = texture.getSampler() == null
                ? new de.javagl.jgltf.impl.v2.Sampler()
                : document.item(document.gltf().getSamplers(), "samplers", texture.getSampler(), place);
        Sampler.Filter filter = filter(sampler.getMagFilter(), sampler.getMinFilter());
        Sampler.Wrap wrapU = wrap(sampler.getWrapS(), place);
        Sampler.Wrap wrapV = wrap(sampler.getWrapT(), place);
        return resources
                .image(texture.getSource(), place)
                .map(image -> new Material.Map(image, filter, wrapU, wrapV))
                .orElse(null);
    }

    /** One filter serves for both magnifying and minifying here. */
    private static Sampler.Filter filter(@Nullable Integer magnifying, @Nullable Integer minifying) {
        if (Objects.equals(magnifying, GltfConstants.GL_NEAREST)) return Sampler.Filter.NEAREST;
        boolean withoutMipmaps = Objects.equals(minifying, GltfConstants.GL_NEAREST)
                || Objects.equals(minifying, GltfConstants.GL_LINEAR);
        return withoutMipmaps ? Sampler.Filter.BILINEAR : Sampler.Filter.TRILINEAR;
    }

    private Sampler.Wrap wrap(@Nullable Integer mode, String place) {
        return switch (Objects.requireNonNullElse(mode, GltfConstants.GL_REPEAT)) {
            case GltfConstants.GL_REPEAT -> Sampler.Wrap.REPEAT;
            case GltfConstants.GL_CLAMP_TO_EDGE -> Sampler.Wrap.CLAMP;
            case GltfConstants.GL_MIRRORED_REPEAT -> Sampler.Wrap.MIRROR;
            default -> throw document.fault(place, "its sampler's wrap mode " + mode + " is unknown");
        };
    }
}

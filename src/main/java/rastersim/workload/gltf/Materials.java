package rastersim.workload.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.Texture;
import de.javagl.jgltf.model.GltfConstants;
import java.util.HashMap;
import java.util.List;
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
    /** For a primitive that names none. It leaves the colour to the render state. */
    private static final Material DEFAULT =
            new Material("", null, null, Material.Alpha.UNSTATED, 0.5, Material.Sides.FRONT, false);

    private static final List<Integer> MAG_FILTERS = List.of(GltfConstants.GL_LINEAR, GltfConstants.GL_NEAREST);
    private static final List<Integer> MIN_FILTERS = List.of(
            GltfConstants.GL_LINEAR_MIPMAP_LINEAR,
            GltfConstants.GL_NEAREST_MIPMAP_LINEAR,
            GltfConstants.GL_LINEAR_MIPMAP_NEAREST,
            GltfConstants.GL_NEAREST_MIPMAP_NEAREST,
            GltfConstants.GL_LINEAR,
            GltfConstants.GL_NEAREST);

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
        if (index == null) return new Surface(DEFAULT, 0, flipV());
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
        boolean glossy = json.path("extensions").has(Extensions.SPECULAR_GLOSSINESS);
        JsonNode base = glossy
                ? json.path("extensions").path(Extensions.SPECULAR_GLOSSINESS)
                : json.path("pbrMetallicRoughness");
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
                json.path("extensions").has(Extensions.UNLIT));
        JsonNode transform = texture.path("extensions").path(Extensions.TEXTURE_TRANSFORM);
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
        Integer at = Document.index(index);
        Texture texture = document.item(document.gltf().getTextures(), "textures", at, referrer);
        String place = "textures[" + at + "]";
        Integer source = source(texture, document.tree().path("textures").path(index.intValue()), place);
        if (source == null) {
            warnings.accept(document.file() + ": " + place + ": has no PNG, JPEG or WebP source; drawn without it");
            return null;
        }
        var sampler = texture.getSampler() == null
                ? new de.javagl.jgltf.impl.v2.Sampler()
                : document.item(document.gltf().getSamplers(), "samplers", texture.getSampler(), place);
        Sampler.Filter filter = Sampler.Filter.ofOpenGl(
                filter(sampler.getMagFilter(), MAG_FILTERS, place), filter(sampler.getMinFilter(), MIN_FILTERS, place));
        Sampler.Wrap wrapU = wrap(sampler.getWrapS(), place);
        Sampler.Wrap wrapV = wrap(sampler.getWrapT(), place);
        return resources
                .image(source, place)
                .map(image -> new Material.Map(image, filter, wrapU, wrapV))
                .orElse(null);
    }

    /** The WebP image if there is one: the plain source is then only a fallback. */
    private @Nullable Integer source(Texture texture, JsonNode json, String place) {
        JsonNode extensions = json.path("extensions");
        Integer webp = Document.index(extensions.path(Extensions.WEBP).path("source"));
        if (webp != null) return webp;
        for (String format : Extensions.IMAGE_FORMATS) {
            if (texture.getSource() == null && extensions.has(format) && Extensions.isRequired(document, format)) {
                throw document.fault(place, Extensions.unsupported(format) + ", and a base colour has no other image");
            }
        }
        return texture.getSource();
    }

    /** The first of the known filters is the default. */
    private int filter(@Nullable Integer declared, List<Integer> known, String place) {
        if (declared == null) return known.get(0);
        if (known.contains(declared)) return declared;
        warnings.accept(document.file() + ": " + place + ": its sampler cannot have filter " + declared
                + "; the default is used");
        return known.get(0);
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

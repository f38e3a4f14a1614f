package rastersim.workload.gltf;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import rastersim.input.Excerpt;

/** Which of glTF's extensions are read, and which others a file may require and still be drawn. */
final class Extensions {
    static final String INSTANCING = "EXT_mesh_gpu_instancing";
    static final String SPECULAR_GLOSSINESS = "KHR_materials_pbrSpecularGlossiness";
    static final String TEXTURE_TRANSFORM = "KHR_texture_transform";
    static final String UNLIT = "KHR_materials_unlit";
    static final String VISIBILITY = "KHR_node_visibility";
    static final String WEBP = "EXT_texture_webp";

    /** Image formats that are not read. They matter only where a base colour has no other image. */
    static final List<String> IMAGE_FORMATS =
            List.of("KHR_texture_basisu", "MSFT_texture_dds", "EXT_texture_avif", "EXT_texture_astc");

    private static final Set<String> READ = Set.of(
            "KHR_mesh_quantization", INSTANCING, SPECULAR_GLOSSINESS, TEXTURE_TRANSFORM, UNLIT, VISIBILITY, WEBP);

    /**
     * By what follows the vendor's prefix, those that leave geometry and base colour alone: lights, further layers of a
     * material, behaviour, and notes. KHR_materials_common holds a diffuse colour of its own.
     */
    private static final Pattern HARMLESS = Pattern.compile("[A-Z0-9]+_("
            + String.join(
                    "|",
                    "lights?|environment|materials(?!_common)|packing|minecraftSRGBFactors",
                    "animation|interactivity|node_hoverability|node_selectability|audio|emitter|articulations",
                    "physics|collision_shapes|implicit_shapes|collider|vrm|springBone|node_constraint",
                    "xmp|structural_metadata|feature_metadata|mesh_features|instance_features|stk_metadata",
                    "lod|primitive_outline|mesh_manifold")
            + ")(_.*)?");

    private Extensions() {}

    static boolean isRequired(Document document, String extension) {
        return Document.listOf(document.gltf().getExtensionsRequired()).stream().anyMatch(extension::equals);
    }

    /** Warns of each required extension that is passed over, and refuses one that may change what is drawn. */
    static void check(Document document, Consumer<String> warnings) {
        for (String name : Document.listOf(document.gltf().getExtensionsRequired())) {
            if (name == null || READ.contains(name)) continue;
            if (!HARMLESS.matcher(name).matches() && !IMAGE_FORMATS.contains(name)) {
                throw document.fault("extensionsRequired", unsupported(name));
            }
            warnings.accept(document.file() + ": extensionsRequired: " + unsupported(name)
                    + "; geometry and base colour are drawn without it");
        }
    }

    static String unsupported(String extension) {
        return Excerpt.of(extension) + " is not supported";
    }
}

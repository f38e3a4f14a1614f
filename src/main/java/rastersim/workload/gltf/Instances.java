package rastersim.workload.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** The copies of a node's mesh, each with a matrix into the node's space. Without EXT_mesh_gpu_instancing, one. */
final class Instances {
    final int count;

    private final @Nullable Elements translations;
    private final @Nullable Elements rotations;
    private final @Nullable Elements scales;

    Instances(Document document, Resources resources, Nodes.Placed node) {
        JsonNode attributes =
                node.json().path("extensions").path(Extensions.INSTANCING).path("attributes");
        translations = attribute(document, resources, attributes, "TRANSLATION", 3, node.place());
        rotations = attribute(document, resources, attributes, "ROTATION", 4, node.place());
        scales = attribute(document, resources, attributes, "SCALE", 3, node.place());
        int[] counts = Stream.of(translations, rotations, scales)
                .filter(Objects::nonNull)
                .mapToInt(elements -> elements.count)
                .distinct()
                .toArray();
        if (counts.length > 1) throw document.fault(node.place(), "its instances' attributes differ in their counts");
        count = counts.length == 0 ? 1 : counts[0];
    }

    private static @Nullable Elements attribute(
            Document document, Resources resources, JsonNode attributes, String name, int components, String place) {
        if (!attributes.has(name)) return null;
        Elements elements = new Elements(document, resources, Document.index(attributes.get(name)), place);
        if (elements.components != components) throw elements.fault(name + " must be VEC" + components);
        return elements;
    }

    Matrix4d matrix(int instance) {
        if (translations == null && rotations == null && scales == null) return new Matrix4d();
        return Nodes.compose(
                values(translations, instance, 0, 0, 0),
                values(rotations, instance, 0, 0, 0, 1),
                values(scales, instance, 1, 1, 1));
    }

    private static double[] values(@Nullable Elements source, int instance, double... defaults) {
        for (int i = 0; source != null && i < defaults.length; i++) defaults[i] = source.get(instance, i);
        return defaults;
    }
}

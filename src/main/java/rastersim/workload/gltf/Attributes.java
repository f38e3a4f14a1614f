package rastersim.workload.gltf;

import de.javagl.jgltf.impl.v2.MeshPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A primitive's vertex attributes, checked, with its morph targets added in at the given weights. */
final class Attributes {
    final Morphed positions;
    final @Nullable Morphed normals;
    final @Nullable Morphed uvs;
    final @Nullable Morphed colors;
    final int vertexCount;

    private final Document document;
    private final Resources resources;
    private final MeshPrimitive declared;
    private final List<Float> weights;
    private final String place;

    /** An attribute, and what each morph target adds to it. */
    record Morphed(Elements base, List<Target> targets) {
        double get(int vertex, int component) {
            double value = base.get(vertex, component);
            for (Target target : targets) {
                if (component < target.offsets.components) {
                    value += target.weight * target.offsets.get(vertex, component);
                }
            }
            return value;
        }

        Vector3d get(int vertex, Vector3d result) {
            return result.set(get(vertex, 0), get(vertex, 1), get(vertex, 2));
        }
    }

    record Target(Elements offsets, double weight) {}

    Attributes(
            Document document,
            Resources resources,
            MeshPrimitive declared,
            List<Float> weights,
            int uvSet,
            String place) {
        this.document = document;
        this.resources = resources;
        this.declared = declared;
        this.weights = weights;
        this.place = place;
        Elements base =
                new Elements(document, resources, declared.getAttributes().get("POSITION"), place);
        if (base.components != 3) throw base.fault("POSITION must be VEC3");
        vertexCount = base.count;
        positions = new Morphed(base, targets("POSITION", 3, 3));
        normals = morphed("NORMAL", 3, 3);
        uvs = morphed("TEXCOORD_" + uvSet, 2, 2);
        colors = morphed("COLOR_0", 3, 4);
    }

    /** Empty when the primitive cannot be skinned. */
    List<Skin.Influences> influences() {
        List<Skin.Influences> sets = new ArrayList<>();
        while (true) {
            Elements joints = elements(declared.getAttributes(), "JOINTS_" + sets.size(), 4, 4);
            Elements shares = elements(declared.getAttributes(), "WEIGHTS_" + sets.size(), 4, 4);
            if (joints == null || shares == null) return sets;
            sets.add(new Skin.Influences(joints, shares));
        }
    }

    private @Nullable Morphed morphed(String name, int fewestComponents, int mostComponents) {
        Elements base = elements(declared.getAttributes(), name, fewestComponents, mostComponents);
        return base == null ? null : new Morphed(base, targets(name, fewestComponents, mostComponents));
    }

    private List<Target> targets(String name, int fewestComponents, int mostComponents) {
        List<Map<String, Integer>> all = Document.listOf(declared.getTargets());
        List<Target> targets = new ArrayList<>();
        for (int i = 0; i < Math.min(all.size(), weights.size()); i++) {
            float weight = document.required(weights.get(i), place, "a morph weight");
            if (!Float.isFinite(weight)) throw document.fault(place, "a morph weight is too large");
            if (weight == 0) continue;
            Map<String, Integer> target = document.required(all.get(i), place, "a morph target");
            Elements offsets = elements(target, name, fewestComponents, mostComponents);
            if (offsets != null) targets.add(new Target(offsets, weight));
        }
        return targets;
    }

    private @Nullable Elements elements(
            Map<String, Integer> accessors, String name, int fewestComponents, int mostComponents) {
        Integer index = accessors.get(name);
        if (index == null) return null;
        Elements elements = new Elements(document, resources, index, place);
        if (elements.components < fewestComponents || elements.components > mostComponents) {
            throw elements.fault(name + " cannot have " + elements.components + " components");
        }
        if (elements.count < vertexCount) throw elements.fault(name + " has fewer elements than POSITION");
        return elements;
    }
}

package rastersim.workload.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import de.javagl.jgltf.impl.v2.Mesh;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;
import rastersim.workload.gltf.Nodes.Placed;
import rastersim.workload.model.FileCamera;
import rastersim.workload.model.Model;
import rastersim.workload.model.Part;
import rastersim.workload.model.Repairs;

/** Reads the default scene of a glTF 2.0 or GLB file, with its morph weights, skins and transforms worked in. */
public final class GltfReader {
    static final int MAX_PARTS = 1_000_000;

    private final Document document;
    private final Consumer<String> warnings;
    private final Resources resources;
    private final Materials materials;
    private final Nodes nodes;
    private final Repairs repairs = new Repairs();
    private final Map<MorphedMesh, List<PartTemplate>> meshes = new HashMap<>();
    private final Map<Integer, Skin> skins = new HashMap<>();

    /** A node's own weights, if it has any, take the place of its mesh's. */
    private record MorphedMesh(int index, @Nullable List<Float> weights) {}

    private GltfReader(Document document, Consumer<String> warnings) {
        this.document = document;
        this.warnings = warnings;
        resources = new Resources(document, warnings);
        materials = new Materials(document, resources, warnings);
        nodes = new Nodes(document);
    }

    public static Model read(Path file, Consumer<String> warnings) {
        return new GltfReader(Document.read(file), warnings).read();
    }

    private Model read() {
        Extensions.check(document, warnings);
        List<Placed> scene = Document.listOf(document.gltf().getNodes()).isEmpty() ? bareMeshes() : nodes.ofScene();
        checkSize(scene);
        List<Part> parts = new ArrayList<>();
        List<FileCamera> cameras = new ArrayList<>();
        for (Placed placed : scene) {
            if (!primitives(placed).isEmpty()) addParts(placed, parts);
            if (placed.node().getCamera() != null) cameras.add(camera(placed));
        }
        repairs.report(warnings);
        return new Model(parts, cameras, false);
    }

    private void addParts(Placed placed, List<Part> parts) {
        Integer index = placed.node().getSkin();
        Skin skin = index == null
                ? null
                : skins.computeIfAbsent(index, at -> new Skin(document, resources, nodes, at, placed.place()));
        Instances instances = new Instances(document, resources, placed);
        for (int i = 0; i < instances.count; i++) {
            PartTemplate.Pose pose = new PartTemplate.Pose(placed.world(), instances.matrix(i), skin);
            for (PartTemplate primitive : primitives(placed)) parts.add(primitive.placed(pose));
        }
    }

    /** A file may be a mere library of meshes. */
    private List<Placed> bareMeshes() {
        return IntStream.range(0, Document.listOf(document.gltf().getMeshes()).size())
                .mapToObj(index -> {
                    Node node = new Node();
                    node.setMesh(index);
                    return new Placed(node, MissingNode.getInstance(), new Matrix4d(), true, "meshes");
                })
                .toList();
    }

    /** Nodes can show a mesh many times over, so a small file may stand for a vast scene. */
    private void checkSize(List<Placed> scene) {
        long parts = 0;
        long primitives = 0;
        for (Placed placed : scene) {
            long copies = placed.showsMesh() ? new Instances(document, resources, placed).count : 0;
            parts += copies * primitives(placed).size();
            primitives += copies
                    * primitives(placed).stream()
                            .mapToLong(PartTemplate::primitiveCount)
                            .sum();
            if (parts > MAX_PARTS || primitives > Model.MAX_PRIMITIVES) {
                throw document.fault(
                        placed.place(),
                        "the scene passes the limit of " + Model.MAX_PRIMITIVES + " primitives in " + MAX_PARTS
                                + " draws");
            }
        }
    }

    private List<PartTemplate> primitives(Placed placed) {
        if (!placed.showsMesh()) return List.of();
        MorphedMesh key = new MorphedMesh(placed.node().getMesh(), placed.node().getWeights());
        return meshes.computeIfAbsent(key, it -> mesh(it.index, it.weights, placed.place()));
    }

    private List<PartTemplate> mesh(int index, @Nullable List<Float> ownWeights, String referrer) {
        Mesh mesh = document.item(document.gltf().getMeshes(), "meshes", index, referrer);
        List<Float> weights = Document.listOf(Document.listOf(ownWeights).isEmpty() ? mesh.getWeights() : ownWeights);
        List<MeshPrimitive> declared = Document.listOf(mesh.getPrimitives());
        List<PartTemplate> primitives = new ArrayList<>();
        for (int i = 0; i < declared.size(); i++) {
            String place = "meshes[" + index + "].primitives[" + i + "]";
            MeshPrimitive item = document.required(declared.get(i), place, "an object");
            if (document.required(item.getAttributes(), place, "attributes").containsKey("POSITION")) {
                primitives.add(new PartTemplate(document, resources, materials, repairs, item, weights, place));
            } else {
                warnings.accept(document.file() + ": " + place + ": has no POSITION, and is skipped");
            }
        }
        primitives.removeIf(primitive -> primitive.primitiveCount() == 0);
        return primitives;
    }

    private FileCamera camera(Placed placed) {
        int index = placed.node().getCamera();
        boolean orthographic = "orthographic"
                .equals(document.item(document.gltf().getCameras(), "cameras", index, placed.place())
                        .getType());
        String place = "cameras[" + index + "]";
        JsonNode lens = document.tree().path("cameras").path(index).path(orthographic ? "orthographic" : "perspective");
        double halfHeight = orthographic
                ? document.number(lens, "ymag", place, 0)
                : StrictMath.tan(document.number(lens, "yfov", place, 0) / 2);
        return new FileCamera(
                index,
                placed.world()
                        .normalize3x3(new Matrix4d(placed.world()))
                        .assume(0)
                        .invertAffine(),
                orthographic,
                halfHeight,
                document.number(lens, "znear", place, 0),
                document.number(lens, "zfar", place, Double.POSITIVE_INFINITY));
    }
}

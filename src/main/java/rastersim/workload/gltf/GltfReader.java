package rastersim.workload.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.Mesh;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;
import rastersim.input.Excerpt;
import rastersim.workload.gltf.Nodes.Placed;
import rastersim.workload.model.FileCamera;
import rastersim.workload.model.Model;
import rastersim.workload.model.Part;

/** Reads the default scene of a glTF 2.0 or GLB file, at rest, with every node's transform worked into its vertices. */
public final class GltfReader {
    static final int MAX_PARTS = 1_000_000;

    private static final Set<String> EXTENSIONS = Set.of(
            "KHR_mesh_quantization", Materials.TEXTURE_TRANSFORM, Materials.UNLIT, Materials.SPECULAR_GLOSSINESS);
    private static final String INSTANCING = "EXT_mesh_gpu_instancing";

    private final Document document;
    private final Consumer<String> warnings;
    private final Resources resources;
    private final Materials materials;
    private final Map<Integer, List<PartTemplate>> meshes = new HashMap<>();

    private GltfReader(Document document, Consumer<String> warnings) {
        this.document = document;
        this.warnings = warnings;
        resources = new Resources(document, warnings);
        materials = new Materials(document, resources, warnings);
    }

    public static Model read(Path file, Consumer<String> warnings) {
        return new GltfReader(Document.read(file), warnings).read();
    }

    private Model read() {
        for (String extension : Document.listOf(document.gltf().getExtensionsRequired())) {
            if (extension != null && !EXTENSIONS.contains(extension)) {
                throw document.fault("extensionsRequired", Excerpt.of(extension) + " is not supported");
            }
        }
        List<Placed> scene =
                Document.listOf(document.gltf().getNodes()).isEmpty() ? bareMeshes() : Nodes.ofScene(document);
        checkSize(scene);
        List<Part> parts = new ArrayList<>();
        List<FileCamera> cameras = new ArrayList<>();
        for (Placed placed : scene) {
            for (PartTemplate primitive : primitives(placed)) parts.add(primitive.placed(placed.world()));
            if (placed.node().getCamera() != null) cameras.add(camera(placed));
            warnOfPose(placed.node());
        }
        return new Model(parts, cameras, false);
    }

    /** A file may be a mere library of meshes. */
    private List<Placed> bareMeshes() {
        return IntStream.range(0, Document.listOf(document.gltf().getMeshes()).size())
                .mapToObj(index -> {
                    Node node = new Node();
                    node.setMesh(index);
                    return new Placed(node, new Matrix4d(), "meshes");
                })
                .toList();
    }

    /** Nodes can show a mesh many times over, so a small file may stand for a vast scene. */
    private void checkSize(List<Placed> scene) {
        long parts = 0;
        long primitives = 0;
        for (Placed placed : scene) {
            parts += primitives(placed).size();
            primitives += primitives(placed).stream()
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
        Integer index = placed.node().getMesh();
        return index == null ? List.of() : meshes.computeIfAbsent(index, at -> mesh(at, placed.place()));
    }

    private List<PartTemplate> mesh(int index, String referrer) {
        Mesh mesh = document.item(document.gltf().getMeshes(), "meshes", index, referrer);
        List<MeshPrimitive> declared = Document.listOf(mesh.getPrimitives());
        List<PartTemplate> primitives = new ArrayList<>();
        for (int i = 0; i < declared.size(); i++) {
            String place = "meshes[" + index + "].primitives[" + i + "]";
            MeshPrimitive item = document.required(declared.get(i), place, "an object");
            if (document.required(item.getAttributes(), place, "attributes").containsKey("POSITION")) {
                primitives.add(new PartTemplate(document, resources, materials, item, place));
            } else {
                warnings.accept(document.file() + ": " + place + ": has no POSITION, and is skipped");
            }
        }
        primitives.removeIf(primitive -> primitive.primitiveCount() == 0);
        warnOfWeights(mesh.getWeights());
        return primitives;
    }

    private void warnOfPose(Node node) {
        if (node.getSkin() != null) {
            warnings.accept(document.file() + ": skins are not applied; drawn in the bind pose");
        }
        if (node.getExtensions() != null && node.getExtensions().containsKey(INSTANCING)) {
            warnings.accept(document.file() + ": " + INSTANCING + " is not supported; each mesh is drawn once");
        }
        warnOfWeights(node.getWeights());
    }

    private void warnOfWeights(@Nullable List<Float> weights) {
        if (Document.listOf(weights).stream().anyMatch(weight -> weight != null && weight != 0)) {
            warnings.accept(document.file() + ": morph targets are not applied");
        }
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

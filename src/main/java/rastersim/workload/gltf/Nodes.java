package rastersim.workload.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.impl.v2.Scene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Checks that the nodes form trees, and works out where each one of the scene stands. */
final class Nodes {
    static final int MAX_DEPTH = 1000;
    private static final int NO_PARENT = -1;

    private final Document document;
    private final List<Node> nodes;
    private final int[] parents;
    private final BitSet visited = new BitSet();
    private final List<Placed> placed = new ArrayList<>();

    /** A node, and the matrix from its space to the scene's. */
    record Placed(Node node, JsonNode json, Matrix4d world, boolean showsMesh, String place) {}

    Nodes(Document document) {
        this.document = document;
        nodes = Document.listOf(document.gltf().getNodes());
        parents = new int[nodes.size()];
        Arrays.fill(parents, NO_PARENT);
        for (int i = 0; i < nodes.size(); i++) adoptChildren(i);
        for (int i = 0; i < nodes.size(); i++) checkAncestors(i);
    }

    /** Of the default scene, or of the first; of all nodes when the file has no scene. */
    List<Placed> ofScene() {
        for (Integer root : roots()) {
            document.item(nodes, "nodes", root, "the scene");
            visit(root, worldOfParent(root));
        }
        return placed;
    }

    /** The matrix from any node's space to the scene's. */
    Matrix4d world(Integer node, String referrer) {
        document.item(nodes, "nodes", node, referrer);
        return worldOfParent(node).mul0(local(node));
    }

    /** False when KHR_node_visibility hides the node, or one above it. */
    private boolean isVisible(int node) {
        JsonNode visible =
                json(node).path("extensions").path(Extensions.VISIBILITY).path("visible");
        return visible.asBoolean(true) && (parents[node] == NO_PARENT || isVisible(parents[node]));
    }

    private void adoptChildren(int parent) {
        String place = placeOf(parent);
        for (Integer child :
                Document.listOf(document.item(nodes, "nodes", parent, place).getChildren())) {
            document.item(nodes, "nodes", child, place);
            if (parents[child] != NO_PARENT) {
                throw document.fault(
                        placeOf(child),
                        "it is a child of both " + placeOf(parents[child]) + " and " + place
                                + ": nodes must form trees, with no cycle and one parent each");
            }
            parents[child] = parent;
        }
    }

    private void checkAncestors(int node) {
        int depth = 1;
        for (int above = parents[node]; above != NO_PARENT && depth <= nodes.size(); above = parents[above]) depth++;
        if (depth > nodes.size()) throw document.fault(placeOf(node), "its ancestors form a cycle of nodes");
        if (depth > MAX_DEPTH) {
            throw document.fault(placeOf(node), "it lies deeper than the limit of " + MAX_DEPTH + " nodes");
        }
    }

    private List<Integer> roots() {
        List<Scene> scenes = Document.listOf(document.gltf().getScenes());
        if (scenes.isEmpty()) {
            return IntStream.range(0, parents.length)
                    .filter(i -> parents[i] == NO_PARENT)
                    .boxed()
                    .toList();
        }
        int index = Objects.requireNonNullElse(document.gltf().getScene(), 0);
        return Document.listOf(document.item(scenes, "scenes", index, "scene").getNodes());
    }

    /** Some exporters list every node in the scene, and not only the roots. */
    private Matrix4d worldOfParent(int node) {
        int parent = parents[node];
        return parent == NO_PARENT ? new Matrix4d() : worldOfParent(parent).mul0(local(parent));
    }

    private void visit(int index, Matrix4d parent) {
        Node node = nodes.get(index);
        if (visited.get(index)) return;
        visited.set(index);
        Matrix4d world = parent.mul0(local(index), new Matrix4d());
        placed.add(new Placed(node, json(index), world, node.getMesh() != null && isVisible(index), placeOf(index)));
        for (Integer child : Document.listOf(node.getChildren())) visit(child, world);
    }

    private Matrix4d local(int index) {
        JsonNode json = json(index);
        String place = placeOf(index);
        if (json.hasNonNull("matrix")) {
            return new Matrix4d().set(document.numbers(json, "matrix", place, new double[16]));
        }
        return compose(
                document.numbers(json, "translation", place, 0, 0, 0),
                document.numbers(json, "rotation", place, 0, 0, 0, 1),
                document.numbers(json, "scale", place, 1, 1, 1));
    }

    /** Scales, then turns by a quaternion in the order x, y, z, w, and then moves. */
    static Matrix4d compose(double[] translation, double[] turn, double[] scale) {
        Quaterniond rotation = new Quaterniond(turn[0], turn[1], turn[2], turn[3]);
        return new Matrix4d()
                .translationRotateScale(
                        new Vector3d(translation),
                        rotation.lengthSquared() == 0 ? rotation : rotation.normalize(),
                        new Vector3d(scale));
    }

    private JsonNode json(int node) {
        return document.tree().path("nodes").path(node);
    }

    private static String placeOf(int node) {
        return "nodes[" + node + "]";
    }
}

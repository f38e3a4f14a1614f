package rastersim.workload.gltf;

import de.javagl.jgltf.impl.v2.MeshPrimitive;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import rastersim.command.Topology;
import rastersim.input.Decimals;
import rastersim.workload.gltf.Attributes.Morphed;
import rastersim.workload.model.Material;
import rastersim.workload.model.Normals;
import rastersim.workload.model.Part;
import rastersim.workload.model.Repairs;

/** One primitive of a mesh, checked, from which a part is made for each node that shows it. */
final class PartTemplate {
    /** By glTF's mode number. */
    private static final List<Topology> MODES = List.of(
            Topology.POINTS,
            Topology.LINES,
            Topology.LINE_LOOP,
            Topology.LINE_STRIP,
            Topology.TRIANGLES,
            Topology.TRIANGLE_STRIP,
            Topology.TRIANGLE_FAN);

    private final Document document;
    private final Repairs repairs;
    private final String place;
    private final Materials.Surface surface;
    private final Topology topology;
    private final Attributes attributes;
    private final @Nullable Elements indices;

    /** Where one copy stands. A skin's joints place the vertices in the scene, so the node's matrix then has no say. */
    record Pose(Matrix4d node, Matrix4d instance, @Nullable Skin skin) {}

    PartTemplate(
            Document document,
            Resources resources,
            Materials materials,
            Repairs repairs,
            MeshPrimitive declared,
            List<Float> morphWeights,
            String place) {
        this.document = document;
        this.repairs = repairs;
        this.place = place;
        int mode = Objects.requireNonNullElse(declared.getMode(), MODES.indexOf(Topology.TRIANGLES));
        if (mode < 0 || mode >= MODES.size()) throw document.fault(place, "mode " + mode + " is unknown");
        topology = MODES.get(mode);
        surface = materials.get(declared.getMaterial(), place);
        attributes = new Attributes(document, resources, declared, morphWeights, surface.uvSet(), place);
        indices =
                declared.getIndices() == null ? null : new Elements(document, resources, declared.getIndices(), place);
        if (indices != null && indices.components != 1) throw indices.fault("indices must be SCALAR");
        if (surface.material().map() != null && attributes.uvs == null) {
            repair("its texture needs TEXCOORD_" + surface.uvSet() + ", which is absent; 0 is used");
        }
    }

    int primitiveCount() {
        return topology.primitives(elementCount());
    }

    private int elementCount() {
        return indices == null ? attributes.vertexCount : indices.count;
    }

    /** In the scene's space. A mirror turns the winding round, so it is turned back here. */
    Part placed(Pose pose) {
        IntFunction<Matrix4d> world = matrices(pose);
        boolean faces = topology.corners() == 3;
        boolean mirrored = faces && world.apply(vertex(0)).determinant3x3() < 0;
        boolean faceted = faces && attributes.normals == null;
        boolean relisted = mirrored || faceted;
        int[] elements = relisted ? triangleList(mirrored) : wholeElements();
        boolean indexed = !faceted && (relisted || indices != null);
        int[] vertices = indexed ? Part.compact(elements) : elements;
        double[] placed = positions(vertices, world);
        float[] flatNormals = faceted ? Normals.perFace(placed) : null;
        Part part = new Part(
                relisted ? Topology.TRIANGLES : topology,
                placed,
                attributes.colors == null ? null : colors(attributes.colors, vertices),
                attributes.normals == null ? flatNormals : normals(attributes.normals, vertices, world),
                attributes.uvs == null ? null : uvs(attributes.uvs, vertices),
                indexed ? elements : null,
                surface.material());
        if (!faceted) Normals.fillIn(part);
        return part;
    }

    /** For each vertex, the matrix to the scene's space. */
    private IntFunction<Matrix4d> matrices(Pose pose) {
        Skin skin = pose.skin;
        if (skin != null) {
            List<Skin.Influences> influences = attributes.influences();
            if (!influences.isEmpty()) {
                return vertex -> pose.instance.mul0(skin.blend(influences, vertex), new Matrix4d());
            }
            repair("its node has a skin, but it has no JOINTS_0 and WEIGHTS_0; drawn without the skin");
        }
        Matrix4d world = pose.node.mul0(pose.instance, new Matrix4d());
        return vertex -> world;
    }

    private int vertex(int element) {
        return indices == null ? element : indices.index(indices.get(element, 0), attributes.vertexCount);
    }

    /** Without any last elements that complete no primitive. */
    private int[] wholeElements() {
        boolean list = topology == Topology.LINES || topology == Topology.TRIANGLES;
        int count = list ? primitiveCount() * topology.corners() : elementCount();
        return IntStream.range(0, count).map(this::vertex).toArray();
    }

    private int[] triangleList(boolean mirrored) {
        int[] list = new int[3 * primitiveCount()];
        for (int i = 0; i < list.length; i++) {
            int corner = mirrored && i % 3 < 2 ? 1 - i % 3 : i % 3;
            list[i] = vertex(topology.element(i / 3, corner, elementCount()));
        }
        return list;
    }

    private double[] positions(int[] vertices, IntFunction<Matrix4d> world) {
        double[] result = new double[3 * vertices.length];
        Vector3d point = new Vector3d();
        for (int i = 0; i < vertices.length; i++) {
            world.apply(vertices[i]).transformPosition(attributes.positions.get(vertices[i], point));
            if (Double.isNaN(point.x + point.y + point.z)) {
                repair(Repairs.POSITION);
                point.set(Double.NaN);
            } else if (Math.abs(point.get(point.maxComponent())) > Decimals.MAX_MAGNITUDE) {
                throw document.fault(place, "its nodes move it beyond the limit of " + Decimals.MAX_MAGNITUDE);
            }
            for (int axis = 0; axis < 3; axis++) result[3 * i + axis] = point.get(axis);
        }
        return result;
    }

    private float[] normals(Morphed source, int[] vertices, IntFunction<Matrix4d> world) {
        float[] result = new float[3 * vertices.length];
        Vector3d normal = new Vector3d();
        for (int i = 0; i < vertices.length; i++) {
            if (!source.get(vertices[i], normal).isFinite()) repair(Repairs.NORMAL);
            Normals.putUnit(Normals.transform(world.apply(vertices[i])).transform(normal), result, i);
        }
        return result;
    }

    private float[] uvs(Morphed source, int[] vertices) {
        float[] result = new float[2 * vertices.length];
        Vector2d uv = new Vector2d();
        for (int i = 0; i < vertices.length; i++) {
            if (!uv.set(source.get(vertices[i], 0), source.get(vertices[i], 1)).isFinite()) {
                repair(Repairs.UV);
                uv.set(Double.isNaN(uv.x) ? 0 : uv.x, Double.isNaN(uv.y) ? 0 : uv.y);
            }
            surface.uvTransform().transformPosition(uv);
            result[2 * i] = (float) uv.x;
            result[2 * i + 1] = (float) uv.y;
        }
        return result;
    }

    private float[] colors(Morphed source, int[] vertices) {
        Material material = surface.material();
        float[] factor = Objects.requireNonNullElse(material.color(), new float[] {1, 1, 1, 1});
        boolean hasAlpha = material.alpha() == Material.Alpha.BLEND || material.alpha() == Material.Alpha.MASK;
        int channels = hasAlpha ? source.base().components : 3;
        float[] result = new float[4 * vertices.length];
        for (int i = 0; i < result.length; i++) {
            double own = i % 4 < channels ? source.get(vertices[i / 4], i % 4) : 1;
            if (Double.isNaN(own)) repair(Repairs.COLOR);
            result[i] = factor[i % 4] * (Double.isNaN(own) ? 1 : (float) own);
        }
        return result;
    }

    private void repair(String fault) {
        repairs.add(() -> document.file() + ": " + place, fault);
    }
}

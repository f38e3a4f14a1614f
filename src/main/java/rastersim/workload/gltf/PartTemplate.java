package rastersim.workload.gltf;

import de.javagl.jgltf.impl.v2.MeshPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import rastersim.command.Topology;
import rastersim.input.Decimals;
import rastersim.workload.model.Material;
import rastersim.workload.model.Normals;
import rastersim.workload.model.Part;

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
    private final Resources resources;
    private final MeshPrimitive declared;
    private final String place;
    private final Materials.Surface surface;
    private final Topology topology;
    private final Elements positions;
    private final @Nullable Elements indices;
    private final @Nullable Elements normals;
    private final @Nullable Elements uvs;
    private final @Nullable Elements colors;

    PartTemplate(Document document, Resources resources, Materials materials, MeshPrimitive declared, String place) {
        this.document = document;
        this.resources = resources;
        this.declared = declared;
        this.place = place;
        int mode = Objects.requireNonNullElse(declared.getMode(), MODES.indexOf(Topology.TRIANGLES));
        if (mode < 0 || mode >= MODES.size()) throw document.fault(place, "mode " + mode + " is unknown");
        topology = MODES.get(mode);
        surface = materials.get(declared.getMaterial(), place);
        positions = new Elements(document, resources, declared.getAttributes().get("POSITION"), place);
        if (positions.components != 3) throw positions.fault("POSITION must be VEC3");
        indices =
                declared.getIndices() == null ? null : new Elements(document, resources, declared.getIndices(), place);
        if (indices != null && indices.components != 1) throw indices.fault("indices must be SCALAR");
        normals = attribute("NORMAL", 3, 3);
        uvs = attribute("TEXCOORD_" + surface.uvSet(), 2, 2);
        colors = attribute("COLOR_0", 3, 4);
    }

    private @Nullable Elements attribute(String name, int fewestComponents, int mostComponents) {
        Integer index = declared.getAttributes().get(name);
        if (index == null) return null;
        Elements elements = new Elements(document, resources, index, place);
        if (elements.components < fewestComponents || elements.components > mostComponents) {
            throw elements.fault(name + " cannot have " + elements.components + " components");
        }
        if (elements.count < positions.count) throw elements.fault(name + " has fewer elements than POSITION");
        return elements;
    }

    int primitiveCount() {
        return topology.primitives(elementCount());
    }

    private int elementCount() {
        return indices == null ? positions.count : indices.count;
    }

    /** In the scene's space. A mirror turns the winding round, so it is turned back here. */
    Part placed(Matrix4d world) {
        boolean faces = topology.corners() == 3;
        boolean mirrored = faces && world.determinant3x3() < 0;
        boolean faceted = faces && normals == null;
        boolean relisted = mirrored || faceted;
        int[] elements = relisted ? triangleList(mirrored) : wholeElements();
        boolean indexed = !faceted && (relisted || indices != null);
        int[] vertices = indexed ? compact(elements) : elements;
        double[] placed = positions(vertices, world);
        return new Part(
                relisted ? Topology.TRIANGLES : topology,
                placed,
                colors == null ? null : colors(colors, vertices),
                normals != null ? normals(normals, vertices, world) : faceted ? Normals.perFace(placed) : null,
                uvs == null ? null : uvs(uvs, vertices),
                indexed ? elements : null,
                surface.material());
    }

    private int vertex(int element) {
        return indices == null ? element : indices.index(indices.get(element, 0), positions.count);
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

    /** Returns the vertices that are used, in the file's order, and renumbers the elements to match. */
    private static int[] compact(int[] elements) {
        int[] used = elements.clone();
        Arrays.sort(used);
        int count = 0;
        for (int vertex : used) {
            if (count == 0 || vertex != used[count - 1]) used[count++] = vertex;
        }
        boolean gapless = used[count - 1] == count - 1;
        for (int i = 0; i < elements.length && !gapless; i++) {
            elements[i] = Arrays.binarySearch(used, 0, count, elements[i]);
        }
        return Arrays.copyOf(used, count);
    }

    private double[] positions(int[] vertices, Matrix4d world) {
        double[] result = new double[3 * vertices.length];
        Vector3d point = new Vector3d();
        for (int i = 0; i < vertices.length; i++) {
            world.transformPosition(vector(positions, vertices[i], point));
            if (!point.isFinite() || Math.abs(point.get(point.maxComponent())) > Decimals.MAX_MAGNITUDE) {
                throw document.fault(place, "its nodes move it beyond the limit of " + Decimals.MAX_MAGNITUDE);
            }
            for (int axis = 0; axis < 3; axis++) result[3 * i + axis] = point.get(axis);
        }
        return result;
    }

    private static float[] normals(Elements source, int[] vertices, Matrix4d world) {
        Matrix3d turn = Normals.transform(world);
        float[] result = new float[3 * vertices.length];
        Vector3d normal = new Vector3d();
        for (int i = 0; i < vertices.length; i++) {
            Normals.putUnit(turn.transform(vector(source, vertices[i], normal)), result, i);
        }
        return result;
    }

    private float[] uvs(Elements source, int[] vertices) {
        float[] result = new float[2 * vertices.length];
        Vector2d uv = new Vector2d();
        for (int i = 0; i < vertices.length; i++) {
            surface.uvTransform().transformPosition(uv.set(source.get(vertices[i], 0), source.get(vertices[i], 1)));
            result[2 * i] = (float) uv.x;
            result[2 * i + 1] = (float) uv.y;
        }
        return result;
    }

    private float[] colors(Elements source, int[] vertices) {
        Material material = surface.material();
        float[] factor = Objects.requireNonNullElse(material.color(), new float[] {1, 1, 1, 1});
        boolean hasAlpha = material.alpha() == Material.Alpha.BLEND || material.alpha() == Material.Alpha.MASK;
        int channels = hasAlpha ? source.components : 3;
        float[] result = new float[4 * vertices.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = factor[i % 4] * (i % 4 < channels ? (float) source.get(vertices[i / 4], i % 4) : 1);
        }
        return result;
    }

    private static Vector3d vector(Elements source, int element, Vector3d result) {
        return result.set(source.get(element, 0), source.get(element, 1), source.get(element, 2));
    }
}

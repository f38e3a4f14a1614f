package rastersim.workload.model;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.FloatArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rastersim.command.Topology;

/**
 * Turns separately indexed lists of positions, uvs, normals and colours into parts with one index for each vertex. An
 * index may be used before its value is added; a uv or normal that is never added counts as absent. NaN stands for any
 * value that is not finite.
 */
public final class MeshBuilder {
    /** In place of an index. */
    public static final int ABSENT = -1;

    /** Above this a colour is no overshoot, and the file counts from 0 to 255. */
    private static final float BYTE_COLOR = 2;

    private final Repairs repairs;
    private final Supplier<String> place;
    private final DoubleArrayList positions = new DoubleArrayList();
    private final FloatArrayList uvs = new FloatArrayList();
    private final FloatArrayList normals = new FloatArrayList();
    private final FloatArrayList colors = new FloatArrayList();
    private final Map<GroupKey, PrimitiveGroup> groups = new LinkedHashMap<>();
    private @Nullable SmoothNormals smoothNormals;
    private float brightest;
    private float mostOpaque = Float.NEGATIVE_INFINITY;

    private record GroupKey(Topology topology, String material) {}

    /** {@code place} tells where the reader is, for a warning. */
    public MeshBuilder(Repairs repairs, Supplier<String> place) {
        this.repairs = repairs;
        this.place = place;
    }

    /** Each of the four adding methods returns the new value's index. */
    public int addPosition(double x, double y, double z) {
        repairs.check(x + y + z, place, Repairs.POSITION);
        positions.add(x, y);
        positions.add(z);
        return positions.size() / 3 - 1;
    }

    public int addUv(double u, double v) {
        repairs.check(u + v, place, Repairs.UV);
        uvs.add(Double.isNaN(u) ? 0 : (float) u, Double.isNaN(v) ? 0 : (float) v);
        return uvs.size() / 2 - 1;
    }

    public int addNormal(double x, double y, double z) {
        if (Double.isNaN(x + y + z)) {
            repairs.add(place, Repairs.NORMAL);
            return addNormal(0, 0, 0);
        }
        normals.add((float) x, (float) y);
        normals.add((float) z);
        return normals.size() / 3 - 1;
    }

    /** From 0 to 1, or from 0 to 255 throughout the file. An alpha of NaN is opaque. */
    public int addColor(double red, double green, double blue, double alpha) {
        if (Double.isNaN(red + green + blue)) {
            repairs.add(place, Repairs.COLOR);
            return addNoColor();
        }
        colors.add((float) red, (float) green);
        colors.add((float) blue, (float) alpha);
        brightest = (float) Math.max(Math.max(brightest, red), Math.max(green, blue));
        if (alpha > mostOpaque) mostOpaque = (float) alpha;
        return colorCount() - 1;
    }

    /** For a vertex that has none, among others that do. */
    public int addNoColor() {
        colors.add(Float.NaN, 0, 0, Float.NaN);
        return colorCount() - 1;
    }

    public int colorCount() {
        return colors.size() / 4;
    }

    /** Where to put {@code POINTS}, {@code LINES} or {@code TRIANGLES} of a material. */
    public PrimitiveGroup group(Topology topology, String material) {
        return groups.computeIfAbsent(new GroupKey(topology, material), key -> new PrimitiveGroup(topology, material));
    }

    /** Those of the groups that are not empty. */
    public List<String> materials() {
        return groups.values().stream()
                .filter(group -> group.vertices.size() > 0)
                .map(group -> group.material)
                .toList();
    }

    /** One part for each group that is not empty, in order of first use. Called once. */
    public List<Part> build(Path file, Function<String, Material> materials) {
        // Some scanners leave every alpha at 0, and mean nothing by it.
        if (mostOpaque == 0) repairs.add(file::toString, "every alpha is 0, which would hide it all; drawn opaque");
        Map<PrimitiveGroup, int[]> indices = new LinkedHashMap<>();
        for (PrimitiveGroup group : groups.values()) {
            if (group.vertices.size() > 0) indices.put(group, group.indices(positions.buffer));
        }
        List<Part> parts = new ArrayList<>();
        indices.forEach((group, list) -> {
            Material material = materials.apply(group.material);
            float[] vertexColors = colorsOf(group.vertices, material);
            parts.add(new Part(
                    group.topology,
                    positionsOf(group),
                    vertexColors,
                    normalsOf(group, indices),
                    group.vertices.uses(VertexTable.UV, uvs.size() / 2)
                            ? gather(group.vertices, VertexTable.UV, uvs, 2)
                            : null,
                    list,
                    isTranslucent(vertexColors) ? material.blended() : material));
        });
        return parts;
    }

    private double[] positionsOf(PrimitiveGroup group) {
        double[] result = new double[3 * group.vertices.size()];
        for (int vertex = 0; vertex < group.vertices.size(); vertex++) {
            System.arraycopy(positions.buffer, 3 * group.position(vertex), result, 3 * vertex, 3);
        }
        return result;
    }

    private static float[] gather(VertexTable vertices, int field, FloatArrayList values, int width) {
        float[] result = new float[width * vertices.size()];
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            int index = vertices.get(vertex, field);
            if (index == ABSENT || index >= values.size() / width) continue;
            System.arraycopy(values.buffer, width * index, result, width * vertex, width);
        }
        return result;
    }

    private float @Nullable [] normalsOf(PrimitiveGroup group, Map<PrimitiveGroup, int[]> all) {
        boolean faces = group.topology == Topology.TRIANGLES;
        if (!faces && !group.vertices.uses(VertexTable.NORMAL, normals.size() / 3)) return null;
        float[] result = gather(group.vertices, VertexTable.NORMAL, normals, 3);
        boolean anyGiven = false;
        for (int vertex = 0; vertex < group.vertices.size(); vertex++) {
            // Exporters write a normal of zero where they have none.
            boolean given = !Normals.isZero(result, vertex);
            if (faces && !given) smoothNormals(all).put(group.position(vertex), result, vertex);
            anyGiven |= given;
        }
        return faces || anyGiven ? result : null;
    }

    private SmoothNormals smoothNormals(Map<PrimitiveGroup, int[]> all) {
        if (smoothNormals == null) {
            smoothNormals = new SmoothNormals(positions.buffer, positions.size() / 3);
            forEachTriangle(all, smoothNormals::add);
            forEachTriangle(all, smoothNormals::repair);
        }
        return smoothNormals;
    }

    private interface TriangleVisitor {
        void visit(int a, int b, int c);
    }

    private static void forEachTriangle(Map<PrimitiveGroup, int[]> all, TriangleVisitor visitor) {
        all.forEach((group, list) -> {
            if (group.topology != Topology.TRIANGLES) return;
            for (int at = 0; at < list.length; at += 3) {
                visitor.visit(group.position(list[at]), group.position(list[at + 1]), group.position(list[at + 2]));
            }
        });
    }

    /** A vertex's own colour takes the place of the material's, whose alpha still applies. */
    private float @Nullable [] colorsOf(VertexTable vertices, Material material) {
        if (colors.isEmpty()) return null;
        float[] base = material.color() == null ? new float[] {Float.NaN, 0, 0, 1} : material.color();
        float[] result = new float[4 * vertices.size()];
        boolean any = false;
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            int index = vertices.get(vertex, VertexTable.COLOR);
            System.arraycopy(base, 0, result, 4 * vertex, 4);
            if (index == ABSENT || index >= colorCount() || Float.isNaN(colors.get(4 * index))) continue;
            any = true;
            for (int channel = 0; channel < 3; channel++) {
                result[4 * vertex + channel] = colors.get(4 * index + channel) / fullScale(brightest);
            }
            float alpha = colors.get(4 * index + 3);
            if (mostOpaque > 0 && !Float.isNaN(alpha)) result[4 * vertex + 3] *= alpha / fullScale(mostOpaque);
        }
        return any ? result : null;
    }

    private static float fullScale(float largest) {
        return largest > BYTE_COLOR ? 255 : 1;
    }

    private static boolean isTranslucent(float @Nullable [] vertexColors) {
        for (int at = 3; vertexColors != null && at < vertexColors.length; at += 4) {
            if (vertexColors[at] < 1) return true;
        }
        return false;
    }
}

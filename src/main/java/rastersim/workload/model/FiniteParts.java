package rastersim.workload.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rastersim.command.Topology;

/** Leaves out every primitive that has a corner at NaN, which is how readers mark a position that is not finite. */
public final class FiniteParts {
    /** By the number of corners, from 1. */
    private static final List<Topology> LISTS = List.of(Topology.POINTS, Topology.LINES, Topology.TRIANGLES);

    private FiniteParts() {}

    public static Model of(Model model) {
        List<Part> parts = model.parts().stream()
                .map(FiniteParts::of)
                .filter(part -> part.vertexCount() > 0)
                .toList();
        return new Model(parts, model.cameras(), model.zUp());
    }

    private static Part of(Part part) {
        if (Arrays.stream(part.positions()).noneMatch(Double::isNaN)) return part;
        int corners = part.topology().corners();
        int[] indices = IntStream.range(0, part.primitiveCount())
                .filter(i -> IntStream.range(0, corners)
                        .allMatch(corner -> isFinite(part.positions(), part.vertex(i, corner))))
                .flatMap(i -> IntStream.range(0, corners).map(corner -> part.vertex(i, corner)))
                .toArray();
        int[] used = Part.compact(indices);
        double[] positions = new double[3 * used.length];
        Arrays.setAll(positions, i -> part.positions()[3 * used[i / 3] + i % 3]);
        return new Part(
                LISTS.get(corners - 1),
                positions,
                gather(part.colors(), 4, used),
                gather(part.normals(), 3, used),
                gather(part.uvs(), 2, used),
                indices,
                part.material());
    }

    static boolean isFinite(double[] positions, int vertex) {
        return !Double.isNaN(positions[3 * vertex] + positions[3 * vertex + 1] + positions[3 * vertex + 2]);
    }

    private static float @Nullable [] gather(float @Nullable [] values, int width, int[] vertices) {
        if (values == null) return null;
        float[] result = new float[width * vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            System.arraycopy(values, width * vertices[i], result, width * i, width);
        }
        return result;
    }
}

package rastersim.workload.driver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import rastersim.command.Sampler;
import rastersim.command.Slots;
import rastersim.command.Texture;
import rastersim.command.Topology;
import rastersim.workload.gl.state.vertex.CurrentValues;
import rastersim.workload.image.TextureImage;
import rastersim.workload.model.Bounds;
import rastersim.workload.model.Material;
import rastersim.workload.model.Model;
import rastersim.workload.model.Part;

/** A model that is ready to be drawn. */
public final class Mesh {
    private final List<Piece> opaque = new ArrayList<>();
    private final List<Piece> blended = new ArrayList<>();
    private long bytes;

    /**
     * One part.
     *
     * @param colors the part's own, if some vertices have none; a red of NaN marks those
     * @param takesColor whether any vertex takes the current colour
     */
    record Piece(
            int id,
            Topology topology,
            VertexArrays vertices,
            int @Nullable [] indices,
            float @Nullable [] colors,
            boolean takesColor,
            Material material,
            @Nullable Sampler sampler,
            boolean lit,
            Vector3d centre) {
        VertexArrays colored(CurrentValues current) {
            if (!takesColor) return vertices;
            float[] values = new float[colors == null ? 4 : colors.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = colors == null || Float.isNaN(colors[i & -4])
                        ? (float) current.get(Slots.COLOR, i % 4)
                        : colors[i];
            }
            return vertices.copy().set(Slots.COLOR, values, 4);
        }
    }

    Mesh(Model model, int firstId, Function<TextureImage, Texture> upload) {
        Map<String, Texture> textures = new HashMap<>();
        int id = firstId;
        for (Part part : model.parts()) {
            Material material = part.material();
            Material.Map map = material.map();
            Sampler sampler = null;
            if (map != null) {
                Texture texture = textures.computeIfAbsent(map.image().name(), name -> upload.apply(map.image()));
                sampler = new Sampler(texture, map.filter(), map.wrapU(), map.wrapV());
            }
            Piece piece = piece(id++, part, sampler);
            (material.alpha() == Material.Alpha.BLEND ? blended : opaque).add(piece);
            bytes += piece.vertices.bytes() + (piece.indices == null ? 0 : 4L * piece.indices.length);
        }
        bytes += textures.values().stream().mapToLong(Mesh::bytes).sum();
    }

    /** The host memory that it takes. */
    public long bytes() {
        return bytes;
    }

    /** The host memory that a texture takes. */
    public static long bytes(Texture texture) {
        return texture.levels().stream()
                .mapToLong(level -> 4L * level.texels().length)
                .sum();
    }

    /** The opaque pieces in the file's order, and then the blended ones from far to near. */
    List<Piece> inDrawingOrder(Matrix4dc modelview) {
        List<Piece> pieces = new ArrayList<>(opaque);
        blended.stream()
                .sorted(Comparator.comparingDouble(
                        piece -> modelview.transformPosition(piece.centre, new Vector3d()).z))
                .forEach(pieces::add);
        return pieces;
    }

    private static Piece piece(int id, Part part, @Nullable Sampler sampler) {
        Material material = part.material();
        float[] colors = part.colors() != null ? part.colors() : material.color();
        boolean takesColor = colors == null || hasGaps(colors);
        VertexArrays vertices = new VertexArrays(part.positions(), 3);
        if (colors != null && !takesColor) vertices.set(Slots.COLOR, colors, 4);
        vertices.set(Slots.NORMAL, Objects.requireNonNullElse(part.normals(), new float[] {0, 0, 1}), 3);
        vertices.set(Slots.TEX_COORD, Objects.requireNonNullElse(part.uvs(), new float[2]), 2);
        return new Piece(
                id,
                part.topology(),
                vertices,
                part.indices(),
                takesColor ? colors : null,
                takesColor,
                material,
                sampler,
                part.normals() != null && !material.unlit(),
                new Bounds(3).include(part.positions()).centre());
    }

    private static boolean hasGaps(float[] colors) {
        return IntStream.range(0, colors.length / 4).anyMatch(vertex -> Float.isNaN(colors[4 * vertex]));
    }
}

package rastersim.workload.driver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import rastersim.command.Attribute;
import rastersim.command.Geometry;
import rastersim.command.Sampler;
import rastersim.command.Texture;
import rastersim.workload.image.TextureImage;
import rastersim.workload.model.Bounds;
import rastersim.workload.model.Material;
import rastersim.workload.model.Model;
import rastersim.workload.model.Part;

/** A model in the hardware's formats. All its parts share one frame, so that it stays watertight. */
public final class Mesh {
    final PositionFrame frame;

    private final List<Piece> opaque = new ArrayList<>();
    private final List<Piece> blended = new ArrayList<>();
    private long bytes;

    /**
     * One part.
     *
     * @param uncolored the vertices that take the current colour; null when all do
     */
    record Piece(
            Geometry geometry,
            @Nullable BitSet uncolored,
            Material material,
            @Nullable Sampler sampler,
            boolean lit,
            Vector3d centre) {

        Geometry colored(int[] current) {
            if (uncolored != null && uncolored.isEmpty()) return geometry;
            Attribute colors = Attribute.constant(current);
            if (uncolored != null) {
                int[] values = new int[4 * geometry.vertexCount()];
                for (int i = 0; i < values.length; i++) {
                    values[i] = uncolored.get(i / 4)
                            ? current[i % 4]
                            : geometry.colors().get(i / 4, i % 4);
                }
                colors = new Attribute(values, 4);
            }
            Geometry base = geometry;
            return new Geometry(
                    base.id(), base.topology(), base.positions(), colors, base.normals(), base.uvs(), base.indices());
        }
    }

    Mesh(Model model, int firstId, boolean rawNormals, Function<TextureImage, Texture> upload) {
        frame = new PositionFrame(model.bounds());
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
            Geometry geometry = quantise(id++, part, rawNormals);
            Vector3d centre = new Bounds(3).include(part.positions()).centre();
            boolean lit = part.normals() != null && !material.unlit();
            Piece piece = new Piece(geometry, uncolored(part), material, sampler, lit, centre);
            (material.alpha() == Material.Alpha.BLEND ? blended : opaque).add(piece);
            bytes += bytes(geometry);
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

    private static long bytes(Geometry geometry) {
        int strides = geometry.positions().stride()
                + geometry.colors().stride()
                + geometry.normals().stride()
                + geometry.uvs().stride();
        return 4L * strides * geometry.vertexCount() + 4L * geometry.elementCount();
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

    private Geometry quantise(int id, Part part, boolean rawNormals) {
        float[] colors = part.colors() != null ? part.colors() : part.material().color();
        return new Geometry(
                id,
                part.topology(),
                frame.quantise(part.positions()),
                Quantiser.colors(colors != null ? colors : new float[4]),
                Quantiser.normals(part.normals() != null ? part.normals() : new float[] {0, 0, 1}, rawNormals),
                Quantiser.uvs(part.uvs() != null ? part.uvs() : new float[2]),
                part.indices());
    }

    private static @Nullable BitSet uncolored(Part part) {
        float[] colors = part.colors();
        BitSet uncolored = new BitSet();
        if (colors == null) return part.material().color() == null ? null : uncolored;
        IntStream.range(0, part.vertexCount())
                .filter(vertex -> Float.isNaN(colors[4 * vertex]))
                .forEach(uncolored::set);
        return uncolored;
    }
}

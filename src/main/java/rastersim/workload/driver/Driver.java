package rastersim.workload.driver;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;
import rastersim.command.BlendFactor;
import rastersim.command.Clear;
import rastersim.command.Command;
import rastersim.command.Comparison;
import rastersim.command.Draw;
import rastersim.command.EndFrame;
import rastersim.command.FragmentState;
import rastersim.command.Geometry;
import rastersim.command.HostFormat;
import rastersim.command.RasterState;
import rastersim.command.Size;
import rastersim.command.Texture;
import rastersim.command.Topology;
import rastersim.command.VertexState;
import rastersim.workload.image.Mipmaps;
import rastersim.workload.image.TextureImage;
import rastersim.workload.model.Material;
import rastersim.workload.model.Model;

/**
 * Turns OpenGL-like calls into a queue of commands. Callers set the four groups of state and then draw. A fault's
 * message has the cause alone, and the caller adds the place.
 */
public final class Driver {
    public final TransformState transform = new TransformState();
    public final WindowState window;
    public final PixelState pixel = new PixelState();
    public final CurrentAttributes current = new CurrentAttributes();

    final Queue<Command> queue = new ArrayDeque<>();

    // An id stands for an address, so a file that is read again gets the ids that it had.
    private final Map<String, Integer> textureIds = new HashMap<>();
    private final Map<String, Integer> firstGeometryIds = new HashMap<>();
    private int nextGeometryId;
    private @Nullable Command last;

    /** A size that is not null wins over the one that the workload declares. */
    Driver(@Nullable Size forcedSize) {
        window = new WindowState(forcedSize);
    }

    public boolean hasSentAnything() {
        return last != null;
    }

    boolean isBetweenFrames() {
        return last instanceof EndFrame;
    }

    public Texture upload(TextureImage image) {
        return new Texture(textureIds.computeIfAbsent(image.name(), name -> textureIds.size()), Mipmaps.of(image));
    }

    public Mesh upload(String name, Model model) {
        if (firstGeometryIds.putIfAbsent(name, nextGeometryId) == null) {
            nextGeometryId += model.parts().size();
        }
        return new Mesh(model, firstGeometryIds.getOrDefault(name, 0), this::upload);
    }

    public void draw(String label, Mesh mesh) {
        PositionFrame frame = transform.frame();
        for (Mesh.Piece piece : mesh.inDrawingOrder(transform.modelview)) {
            Material material = piece.material();
            send(new Draw(
                    material.name().isEmpty() ? label : label + " " + material.name(),
                    withNormalsAsTexcoords(piece.colored(current.color))
                            .quantise(piece.id(), piece.topology(), piece.indices(), frame),
                    transform.quantise(frame, piece.lit()),
                    window.quantise(material),
                    pixel.quantise(material, piece.sampler())));
        }
    }

    public Batch begin(String label, Topology topology) {
        return new Batch(this, label, topology);
    }

    /** A program finds the normal in the second set of texture coordinates. */
    private VertexArrays withNormalsAsTexcoords(VertexArrays vertices) {
        return pixel.readsNormals() ? vertices.copy().alias(Geometry.TEXCOORD + 1, Geometry.NORMAL) : vertices;
    }

    /** Draws vertices in their order, or in that of the indices, which must not change afterwards. */
    public void draw(String label, Topology topology, VertexArrays vertices, int @Nullable [] indices) {
        if (topology.primitives(indices == null ? vertices.count() : indices.length) == 0) return;
        PositionFrame frame = transform.frame();
        int id = vertices.id(indices, () -> nextGeometryId++);
        send(new Draw(
                label,
                withNormalsAsTexcoords(vertices).quantise(id, topology, indices, frame),
                transform.quantise(frame, true),
                window.quantise(Material.NONE),
                pixel.quantise(Material.NONE, null)));
    }

    /** As {@code glClear}: within the scissor, and the depth only while depth writes are on. Null leaves a buffer. */
    public void clear(String label, double @Nullable [] rgba, @Nullable Double depth) {
        boolean clearsDepth = depth != null && pixel.depthWrite;
        if (rgba == null && !clearsDepth) return;
        double[] color = rgba == null ? new double[4] : rgba;
        int argb = Quantiser.channel(color[3]);
        for (int i = 0; i < 3; i++) argb = (argb << 8) | Quantiser.channel(color[i]);
        Clear clear =
                new Clear(rgba != null, argb, clearsDepth, Quantiser.unit(depth == null ? 1 : Quantiser.clamp(depth)));
        send(window.scissorBox().equals(window.whole()) ? clear : asDraw(label, clear));
    }

    /** A rectangle over the whole framebuffer, for the scissor to cut. */
    private Draw asDraw(String label, Clear clear) {
        double z = Math.scalb((double) clear.depth(), -HostFormat.UNIT_BITS);
        float[] rgba = new float[4];
        for (int i = 0; i < 4; i++) rgba[i] = (Integer.rotateLeft(clear.color(), 8 * (i + 2)) & 0xFF) / 255f;
        Geometry rectangle = new VertexArrays(new double[] {-1, -1, z, 1, -1, z, -1, 1, z, 1, 1, z}, 3)
                .set(Geometry.COLOR, rgba, 4)
                .quantise(nextGeometryId++, Topology.TRIANGLE_STRIP, null, PositionFrame.OBJECT);
        return new Draw(
                label,
                rectangle,
                new VertexState(Quantiser.rows(new Matrix4d(), 4), null, true, List.of(), true),
                new RasterState(window.whole(), window.scissorBox(), RasterState.Cull.NONE, 1, 1),
                new FragmentState(
                        null,
                        null,
                        clear.clearsDepth() ? Comparison.ALWAYS : null,
                        clear.clearsDepth(),
                        Comparison.ALWAYS,
                        0,
                        clear.clearsColor() ? BlendFactor.ONE : BlendFactor.ZERO,
                        clear.clearsColor() ? BlendFactor.ZERO : BlendFactor.ONE));
    }

    public void endFrame() {
        send(new EndFrame());
    }

    private void send(Command command) {
        queue.add(command);
        last = command;
    }
}

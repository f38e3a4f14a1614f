package rastersim.workload.driver;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;
import rastersim.command.Attribute;
import rastersim.command.Clear;
import rastersim.command.Command;
import rastersim.command.Comparison;
import rastersim.command.Draw;
import rastersim.command.EndFrame;
import rastersim.command.FragmentState;
import rastersim.command.Geometry;
import rastersim.command.HostFormat;
import rastersim.command.Origin;
import rastersim.command.RasterState;
import rastersim.command.Size;
import rastersim.command.Slots;
import rastersim.command.Texture;
import rastersim.command.Topology;
import rastersim.command.VertexState;
import rastersim.command.fragment.AlphaTest;
import rastersim.command.fragment.ColorWrite;
import rastersim.command.fragment.ColorWrite.Blend;
import rastersim.command.fragment.DepthStencil;
import rastersim.command.fragment.StencilTest;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.image.Mipmaps;
import rastersim.workload.image.TextureImage;
import rastersim.workload.model.Material;
import rastersim.workload.model.Model;

/**
 * Turns OpenGL-like calls into a queue of commands. Callers set the state and then draw. A fault's
 * message has the cause alone, and the caller adds the place.
 */
public final class Driver {
    /** The state of the current context. */
    public GlState gl = new GlState();

    /** Is told, once a draw, of state that could change the picture and is not honoured. */
    public Consumer<String> ignored = what -> {};

    public final Window window;
    public final PixelState pixel = new PixelState();

    final Queue<Command> queue = new ArrayDeque<>();

    // An id stands for an address, so a file that is read again gets the ids that it had.
    private final Map<String, Integer> textureIds = new HashMap<>();
    private final Map<String, Integer> firstGeometryIds = new HashMap<>();
    private final VertexTranslator vertexTranslator = new VertexTranslator();
    private int nextGeometryId;
    private @Nullable Command last;

    /** A size that is not null wins over the one that the workload declares. */
    Driver(@Nullable Size forcedSize) {
        window = new Window(forcedSize);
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

    public void draw(Origin origin, Mesh mesh) {
        for (Mesh.Piece piece : mesh.inDrawingOrder(gl.modelview.top())) {
            Material material = piece.material();
            draw(
                    material.name().isEmpty()
                            ? origin
                            : new Origin(origin.label() + " " + material.name(), origin.call()),
                    new Buffers(piece.id(), piece.topology(), piece.colored(gl.current), piece.indices()),
                    material.sides(),
                    piece.lit(),
                    pixel.quantise(material, piece.sampler()));
        }
    }

    public Batch begin(Origin origin, Topology topology) {
        return new Batch(topology, gl.current, (sent, vertices) -> draw(origin, sent, vertices, null));
    }

    /** Draws vertices in their order, or in that of the indices, which must not change afterwards. */
    public void draw(Origin origin, Topology topology, VertexArrays vertices, int @Nullable [] indices) {
        if (topology.primitives(indices == null ? vertices.count() : indices.length) == 0) return;
        Buffers buffers = new Buffers(vertices.id(indices, () -> nextGeometryId++), topology, vertices, indices);
        draw(origin, buffers, Material.Sides.UNSTATED, true, pixel.quantise(Material.NONE, null));
    }

    private record Buffers(int id, Topology topology, VertexArrays vertices, int @Nullable [] indices) {}

    private void draw(Origin origin, Buffers buffers, Material.Sides sides, boolean lit, FragmentState fragment) {
        RasterState raster = RasterTranslator.translate(gl, window, buffers.topology, sides);
        VertexTranslator.Needs needs = VertexTranslator.Needs.of(buffers.topology, raster, fragment, lit);
        PositionFrame frame = vertexTranslator.frame(gl);
        VertexState vertex = vertexTranslator.translate(gl, frame, needs);
        boolean normalAsTexCoord = pixel.readsNormals();
        int read = VertexTranslator.slotsRead(vertex, needs) | (normalAsTexCoord ? 1 << Slots.NORMAL : 0);
        Attribute[] attributes = buffers.vertices.quantise(frame, gl.current, read);
        if (normalAsTexCoord) attributes[Slots.TEX_COORD + 1] = attributes[Slots.NORMAL];
        send(new Draw(
                origin,
                new Geometry(buffers.id, buffers.topology, attributes, buffers.indices),
                vertex,
                raster,
                fragment));
    }

    /** As {@code glClear}: within the scissor, and the depth only while depth writes are on. Null leaves a buffer. */
    public void clear(Origin origin, double @Nullable [] rgba, @Nullable Double depth) {
        boolean clearsDepth = depth != null && pixel.depthWrite;
        if (rgba == null && !clearsDepth) return;
        double[] color = rgba == null ? new double[4] : rgba;
        int argb = Quantiser.channel(color[3]);
        for (int i = 0; i < 3; i++) argb = (argb << 8) | Quantiser.channel(color[i]);
        Clear clear =
                new Clear(rgba != null, argb, clearsDepth, Quantiser.unit(depth == null ? 1 : Quantiser.clamp(depth)));
        send(window.scissorBox(gl).equals(window.whole()) ? clear : asDraw(origin, clear));
    }

    /** A rectangle over the whole framebuffer, for the scissor to cut. */
    private Draw asDraw(Origin origin, Clear clear) {
        double z = Math.scalb((double) clear.depth(), -HostFormat.UNIT_BITS);
        float[] rgba = new float[4];
        for (int i = 0; i < 4; i++) rgba[i] = (Integer.rotateLeft(clear.color(), 8 * (i + 2)) & 0xFF) / 255f;
        Attribute[] corners = new VertexArrays(new double[] {-1, -1, z, 1, -1, z, -1, 1, z, 1, 1, z}, 3)
                .set(Slots.COLOR, rgba, 4)
                .quantise(PositionFrame.OBJECT, gl.current, 0);
        Geometry rectangle = new Geometry(nextGeometryId++, Topology.TRIANGLE_STRIP, corners, null);
        return new Draw(
                origin,
                rectangle,
                VertexState.plain(Quantiser.rows(new Matrix4d(), 4), true),
                RasterState.plain(window.whole(), window.scissorBox(gl)),
                new FragmentState(
                        List.of(),
                        null,
                        false,
                        null,
                        AlphaTest.OFF,
                        new DepthStencil(
                                clear.clearsDepth() ? Comparison.ALWAYS : null,
                                clear.clearsDepth(),
                                StencilTest.OFF,
                                StencilTest.OFF),
                        ColorWrite.of(Blend.OFF, clear.clearsColor() ? ColorWrite.ALL_CHANNELS : 0)));
    }

    public void endFrame() {
        send(new EndFrame());
    }

    private void send(Command command) {
        queue.add(command);
        last = command;
    }
}

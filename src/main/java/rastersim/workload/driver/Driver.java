package rastersim.workload.driver;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;
import rastersim.command.Attribute;
import rastersim.command.Command;
import rastersim.command.Draw;
import rastersim.command.EndFrame;
import rastersim.command.FragmentState;
import rastersim.command.Geometry;
import rastersim.command.Origin;
import rastersim.command.Program;
import rastersim.command.RasterState;
import rastersim.command.Rect;
import rastersim.command.Size;
import rastersim.command.Slots;
import rastersim.command.Topology;
import rastersim.command.VertexState;
import rastersim.workload.driver.fragment.ClearPlan;
import rastersim.workload.driver.fragment.FragmentTranslator;
import rastersim.workload.driver.fragment.Textures;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.fragment.TexturePlace;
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
    /** Whether a frame starts from the buffers of the one before, and not from cleared ones. */
    public boolean keepsBuffers;

    final Queue<Command> queue = new ArrayDeque<>();

    // An id stands for an address, so a file that is read again gets the ids that it had.

    private final Map<String, Integer> firstGeometryIds = new HashMap<>();
    private final VertexTranslator vertexTranslator = new VertexTranslator();
    private final Textures textures = new Textures(this::send);
    private final FragmentTranslator fragmentTranslator =
            new FragmentTranslator(textures, what -> ignored.accept(what));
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

    public Mesh upload(String name, Model model) {
        if (firstGeometryIds.putIfAbsent(name, nextGeometryId) == null) {
            nextGeometryId += model.parts().size();
        }
        return new Mesh(model, firstGeometryIds.getOrDefault(name, 0), textures::upload);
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
                    fragmentTranslator.translate(origin, gl, material, piece.sampler()));
        }
    }

    public Batch begin(Origin origin, Topology topology) {
        return new Batch(topology, gl.current, (sent, vertices) -> draw(origin, sent, vertices, null));
    }

    /** Draws vertices in their order, or in that of the indices, which must not change afterwards. */
    public void draw(Origin origin, Topology topology, VertexArrays vertices, int @Nullable [] indices) {
        if (topology.primitives(indices == null ? vertices.count() : indices.length) == 0) return;
        Buffers buffers = new Buffers(vertices.id(indices, () -> nextGeometryId++), topology, vertices, indices);
        draw(
                origin,
                buffers,
                Material.Sides.UNSTATED,
                true,
                fragmentTranslator.translate(origin, gl, Material.NONE, null));
    }

    private record Buffers(int id, Topology topology, VertexArrays vertices, int @Nullable [] indices) {}

    private void draw(Origin origin, Buffers buffers, Material.Sides sides, boolean lit, FragmentState fragment) {
        RasterState raster = RasterTranslator.translate(gl, window, buffers.topology, sides);
        VertexTranslator.Needs needs = VertexTranslator.Needs.of(buffers.topology, raster, fragment, lit);
        PositionFrame frame = vertexTranslator.frame(gl);
        VertexState vertex = vertexTranslator.translate(gl, frame, needs);
        Program program = fragment.program();
        boolean normalAsTexCoord =
                gl.transform.get().normalAsTexCoord1 && program != null && program.reads(Program.IN_TEXCOORD + 1);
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

    /** As {@code glClear}: to the state's clear values, within its scissor and through its write masks. */
    public void clear(Origin origin, boolean color, boolean depth, boolean stencil) {
        ClearPlan plan =
                ClearPlan.of(gl, color, depth, stencil, !window.scissorBox(gl).equals(window.whole()));
        if (plan.whole() != null) send(plan.whole());
        if (plan.drawn() != null) send(clearingRectangle(origin, plan.drawn()));
    }

    /** A rectangle over the whole framebuffer, for the scissor to cut. */
    private Draw clearingRectangle(Origin origin, FragmentState fragment) {
        double z = Quantiser.clamp(gl.depth.get().clearValue);
        float[] rgba = new float[4];
        for (int i = 0; i < 4; i++) {
            rgba[i] = Quantiser.channel(gl.color.get().clearValue.get(i)) / 255f;
        }
        Attribute[] corners = new VertexArrays(new double[] {-1, -1, z, 1, -1, z, -1, 1, z, 1, 1, z}, 3)
                .set(Slots.COLOR, rgba, 4)
                .quantise(PositionFrame.OBJECT, gl.current, 0);
        Geometry rectangle = new Geometry(nextGeometryId++, Topology.TRIANGLE_STRIP, corners, null);
        return new Draw(
                origin,
                rectangle,
                VertexState.plain(Quantiser.rows(new Matrix4d(), 4), true),
                RasterState.plain(window.whole(), window.scissorBox(gl)),
                fragment);
    }

    /** As {@code glCopyTexSubImage}, from (x, y) in the size that the workload declares, inside the frame or not. */
    public void copyToTexture(Origin origin, TexturePlace to, int slice, int x, int y) {
        Rect from = window.scaled(new Rect(x, y, to.area().width(), to.area().height()));
        textures.copy(origin, to.texture(), to.face() + slice, to.level(), to.area(), from);
    }

    public void endFrame() {
        send(new EndFrame(keepsBuffers));
    }

    private void send(Command command) {
        queue.add(command);
        last = command;
    }
}

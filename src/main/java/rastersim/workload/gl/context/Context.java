package rastersim.workload.gl.context;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rastersim.command.Topology;
import rastersim.command.mode.TextureTarget;
import rastersim.input.BadInputException;
import rastersim.workload.gl.arrays.IndexedVertices;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.pixels.PixelTransfer;
import rastersim.workload.gl.pixels.RasterPosition;
import rastersim.workload.gl.pixels.WindowDraws;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.Tracked;
import rastersim.workload.gl.state.fragment.TextureObject;

/** One OpenGL context. */
public final class Context {
    public final Device device;
    public SharedObjects shared;

    public final GlState state = new GlState();
    public final ClientState client = new ClientState();
    public final Tracked<PixelTransfer> transfer = new Tracked<>(new PixelTransfer());
    public final Tracked<RasterPosition> raster = new Tracked<>(new RasterPosition());
    public final Evaluators evaluators = new Evaluators(this);
    public final Immediate immediate = new Immediate(this);
    public final DisplayLists lists = new DisplayLists(this);
    public final AttributeStack attributes = new AttributeStack(this);
    public final FramebufferObjects framebuffers = new FramebufferObjects();

    public int matrixMode = GL.MODELVIEW;

    public boolean usesGlsl;

    /** In selection and feedback, primitives go back to the program and not to the frame. */
    public boolean rendering = true;

    private final Map<TextureTarget, TextureObject> defaultTextures = new EnumMap<>(TextureTarget.class);
    private @Nullable WindowDraws windowDraws;

    public Context(Device device, SharedObjects shared) {
        this.device = device;
        this.shared = shared;
        for (TextureTarget target : TextureTarget.values()) {
            state.units.forEach(unit -> unit.bind(defaultTexture(target)));
        }
    }

    /** What the name 0 stands for, on every unit. */
    public TextureObject defaultTexture(TextureTarget target) {
        return defaultTextures.computeIfAbsent(target, TextureObject::new);
    }

    /** Runs a command that may not come between a begin and an end, or adds it to the list that is being made. */
    public void submit(Step step) {
        lists.submit(gl -> {
            gl.immediate.requireOutside();
            step.run(gl);
        });
    }

    /** Whether a draw with the present state is to be put together. */
    public boolean isDrawn() {
        if (usesGlsl && rendering) {
            throw new BadInputException(
                    "the program draws with GLSL shaders, which are not supported. What is supported is "
                            + "OpenGL 1.5's fixed function, with ARB_vertex_program and ARB_fragment_program");
        }
        return reachesWindow() && device.wants(state);
    }

    /** Whether a draw or a clear would change the window. */
    public boolean reachesWindow() {
        if (!framebuffers.drawsWindow()) device.ignore("drawing into a framebuffer object");
        return rendering && framebuffers.drawsWindow();
    }

    /** Makes a draw, whose vertices are put together only if they are wanted. */
    public void draw(Topology topology, int elements, Supplier<IndexedVertices> source) {
        device.count(elements);
        if (!isDrawn() || topology.primitives(elements) == 0) return;
        IndexedVertices found = source.get();
        device.draw(state, topology, found.vertices(), found.indices());
    }

    public WindowDraws windowDraws() {
        if (windowDraws == null) {
            windowDraws = new WindowDraws(state, (with, quads) -> device.draw(with, Topology.QUADS, quads, null));
        }
        return windowDraws;
    }
}

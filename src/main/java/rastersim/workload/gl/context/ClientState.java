package rastersim.workload.gl.context;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rastersim.command.Slots;
import rastersim.workload.gl.arrays.ArrayGroup;
import rastersim.workload.gl.arrays.ArrayReader;
import rastersim.workload.gl.arrays.BufferObject;
import rastersim.workload.gl.arrays.Pointer;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.pixels.PixelStore;
import rastersim.workload.gl.pixels.Unpacker;
import rastersim.workload.gl.state.Tracked;

/** The state that says where the program's data lie. Display lists hold none of it. */
public final class ClientState {
    private static final int MAX_PUSHES = 16;

    public final ArrayReader reader = new ArrayReader();
    public final Tracked<PixelStore> store = new Tracked<>(new PixelStore());

    /** Vertex array objects by name. Every context has the one named 0. */
    public final Map<Integer, ArrayGroup> arrayObjects = new HashMap<>(Map.of(0, new ArrayGroup()));

    public ArrayGroup arrays = Objects.requireNonNull(arrayObjects.get(0));

    /** The unit whose texture coordinate array is changed. */
    public int activeUnit;

    /** By target, but for the buffer of indices. */
    private final Map<Integer, BufferObject> bindings = new HashMap<>();

    private final Deque<Runnable> pushed = new ArrayDeque<>();

    public @Nullable BufferObject bound(int target) {
        return target == GL.ELEMENT_ARRAY_BUFFER ? arrays.indexBuffer : bindings.get(target);
    }

    public void bind(int target, @Nullable BufferObject buffer) {
        if (target == GL.ELEMENT_ARRAY_BUFFER) arrays.indexBuffer = buffer;
        else if (buffer == null) {
            bindings.remove(target);
        } else bindings.put(target, buffer);
    }

    public void unbind(BufferObject buffer) {
        bindings.values().removeIf(buffer::equals);
        if (arrays.indexBuffer == buffer) arrays.indexBuffer = null;
    }

    /** Switches an array; false if there is none of that name. Like Mesa's, {@code glEnable} does this too. */
    public boolean enable(int array, boolean on) {
        int slot = switch (array) {
            case GL.VERTEX_ARRAY -> Slots.POSITION;
            case GL.NORMAL_ARRAY -> Slots.NORMAL;
            case GL.COLOR_ARRAY -> Slots.COLOR;
            case GL.SECONDARY_COLOR_ARRAY -> Slots.SECONDARY_COLOR;
            case GL.FOG_COORD_ARRAY -> Slots.FOG_COORD;
            case GL.EDGE_FLAG_ARRAY -> Slots.EDGE_FLAG;
            case GL.TEXTURE_COORD_ARRAY -> Slots.TEX_COORD + activeUnit;
            default -> -1;
        };
        if (slot >= 0) arrays.enable(slot, on);
        return slot >= 0 || array == GL.INDEX_ARRAY;
    }

    /** The image that an argument points to. */
    public Pointer pixels(Call call, int index) {
        return Pointer.of(call, index, bound(GL.PIXEL_UNPACK_BUFFER));
    }

    public Unpacker unpacker(Call call, int index) {
        return new Unpacker(pixels(call, index).data(), store.get());
    }

    public void push(int mask) {
        GlError.require(pushed.size() < MAX_PUSHES, "on a full stack");
        PixelStore savedStore = store.get();
        BufferObject pixelBuffer = bound(GL.PIXEL_UNPACK_BUFFER);
        BufferObject arrayBuffer = bound(GL.ARRAY_BUFFER);
        ArrayGroup object = arrays;
        ArrayGroup saved = new ArrayGroup();
        saved.setAll(arrays);
        int unit = activeUnit;
        pushed.push(() -> {
            if ((mask & GL.CLIENT_PIXEL_STORE_BIT) != 0) {
                store.restore(savedStore);
                bind(GL.PIXEL_UNPACK_BUFFER, pixelBuffer);
            }
            if ((mask & GL.CLIENT_VERTEX_ARRAY_BIT) != 0) {
                arrays = object;
                arrays.setAll(saved);
                activeUnit = unit;
                bind(GL.ARRAY_BUFFER, arrayBuffer);
            }
        });
    }

    public void pop() {
        GlError.require(!pushed.isEmpty(), "on an empty stack");
        pushed.pop().run();
    }
}

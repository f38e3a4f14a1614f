package rastersim.workload.gl.context;

import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;
import rastersim.command.Slots;
import rastersim.command.Topology;
import rastersim.workload.driver.Batch;
import rastersim.workload.gl.call.GlError;

/** Immediate mode: {@code glBegin}, the vertices and their attributes, and {@code glEnd}. */
public final class Immediate {
    /** Runs {@code glEnd}. */
    public static final Step END = gl -> gl.immediate.end();

    private final Context gl;
    private boolean inside;
    private long vertices;

    /** Null also within a draw that is not wanted. */
    private @Nullable Batch batch;

    /** Runs {@code glBegin}. */
    public record Begin(Topology topology) implements Step {
        @Override
        public void run(Context gl) {
            gl.immediate.begin(topology);
        }
    }

    /** Sets a current value; a position makes a vertex. */
    public record SetAttribute(int slot, double x, double y, double z, double w) implements Step {
        public SetAttribute(int slot, Vector4dc value) {
            this(slot, value.x(), value.y(), value.z(), value.w());
        }

        @Override
        public void run(Context gl) {
            gl.immediate.set(this);
        }
    }

    Immediate(Context gl) {
        this.gl = gl;
    }

    public void requireOutside() {
        GlError.require(!inside, "between glBegin and glEnd");
    }

    void begin(Topology topology) {
        requireOutside();
        if (gl.isDrawn()) {
            batch = new Batch(
                    topology, gl.state.current, (sent, arrays) -> gl.device.draw(gl.state, sent, arrays, null));
        }
        inside = true;
        vertices = 0;
    }

    void end() {
        GlError.require(inside, "without glBegin");
        inside = false;
        gl.device.count(vertices);
        if (batch != null) batch.end();
        batch = null;
    }

    /** Draws the primitives so far with the material that they were given. */
    public void beforeMaterialChange() {
        if (batch != null && gl.state.lighting.get().enabled && batch.flush()) {
            gl.device.ignore(
                    "a material's change within a primitive or a strip, whose earlier vertices take the new one");
        }
    }

    private void set(SetAttribute value) {
        if (value.slot == Slots.POSITION) vertices++;
        if (batch != null) batch.set(value.slot, value.x, value.y, value.z, value.w);
        else if (value.slot != Slots.POSITION) {
            gl.state.current.set(value.slot, value.x, value.y, value.z, value.w);
        }
    }
}

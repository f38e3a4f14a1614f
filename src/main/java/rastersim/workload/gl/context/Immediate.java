package rastersim.workload.gl.context;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;
import rastersim.command.Slots;
import rastersim.command.Topology;
import rastersim.workload.driver.Batch;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.state.vertex.Faces;
import rastersim.workload.gl.state.vertex.LightingGroup;
import rastersim.workload.gl.state.vertex.MaterialGroup;

/** Immediate mode: {@code glBegin}, the vertices and their attributes, and {@code glEnd}. */
public final class Immediate {
    /** Runs {@code glEnd}. */
    public static final Step END = gl -> gl.immediate.end();

    private final Context gl;
    private boolean inside;
    private long vertices;

    /** Null also within a draw that is not wanted. */
    private @Nullable Batch batch;

    // While the vertices' colour carries a material's, the program's own light model and colour wait here.
    private @Nullable LightingGroup ownLighting;
    private Vector4dc ownColor = new Vector4d();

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
        giveColorBack();
    }

    private void giveColorBack() {
        if (ownLighting == null) return;
        gl.state.lighting.restore(ownLighting);
        gl.state.current.set(Slots.COLOR, ownColor.x(), ownColor.y(), ownColor.z(), ownColor.w());
        ownLighting = null;
    }

    /**
     * Sets a material's colour. Lit vertices have no use for their own colour, unless a material follows it, so a
     * property that changes among them travels in its place.
     */
    public void setMaterial(Faces faces, MaterialGroup.Property property, Vector4dc color) {
        List<Vector4dc> before = batch == null ? List.of(color) : colors(faces, property);
        if (batch != null && !before.equals(List.of(color)) && gl.state.lighting.get().enabled) {
            if (!gl.state.lighting.get().colorMaterial
                    && gl.state.vertexProgram.get().active() == null) {
                if (before.size() > 1) beforeMaterialChange();
                carryInColor(faces, property);
                batch.setThroughout(Slots.COLOR, before.get(0));
            }
            LightingGroup now = gl.state.lighting.get();
            if (ownLighting != null && now.colorMaterialFaces == faces && now.colorMaterialProperty == property) {
                batch.set(Slots.COLOR, color.x(), color.y(), color.z(), color.w());
            } else {
                beforeMaterialChange();
                if (ownLighting != null && now.colorMaterialProperty.overlaps(property)) giveColorBack();
            }
        }
        gl.state.editMaterials(faces, material -> material.set(property, color));
    }

    /** The different values that a property has. */
    private List<Vector4dc> colors(Faces faces, MaterialGroup.Property property) {
        Stream<Vector4dc> front = faces.front() ? gl.state.frontMaterial.get().colors(property) : Stream.empty();
        Stream<Vector4dc> back = faces.back() ? gl.state.backMaterial.get().colors(property) : Stream.empty();
        return Stream.concat(front, back).distinct().toList();
    }

    private void carryInColor(Faces faces, MaterialGroup.Property property) {
        ownLighting = gl.state.lighting.get();
        ownColor = gl.state.current.get(Slots.COLOR);
        LightingGroup carrying = gl.state.lighting.edit();
        carrying.colorMaterial = true;
        carrying.colorMaterialFaces = faces;
        carrying.colorMaterialProperty = property;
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
        if (ownLighting != null && value.slot == Slots.COLOR) {
            ownColor = new Vector4d(value.x, value.y, value.z, value.w);
        } else if (batch != null) {
            batch.set(value.slot, value.x, value.y, value.z, value.w);
        } else if (value.slot != Slots.POSITION) {
            gl.state.current.set(value.slot, value.x, value.y, value.z, value.w);
        }
    }
}

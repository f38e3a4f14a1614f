package rastersim.datapath.vertex;

import java.util.Arrays;
import rastersim.datapath.DrawState;
import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Vertex;
import rastersim.fixed.Saturations;

/** Gathers a primitive's shaded vertices where no cycles are counted, and keeps recent ones to spare the host. */
public class PrimitiveAssembler {
    private static final int CACHED_VERTICES = 1024;

    private final VertexShader shader;

    // Direct-mapped by index. A tag is the draw's number, from 1, above the index.
    private final Vertex[] cached = Vertex.array(CACHED_VERTICES);
    private final long[] tags = new long[CACHED_VERTICES];

    public PrimitiveAssembler(Precision precision, Saturations saturations) {
        shader = new VertexShader(precision, saturations);
    }

    public void forget() {
        Arrays.fill(tags, 0);
    }

    /** The index is the primitive's in its draw. */
    public void assemble(DrawState state, int index, Primitive primitive) {
        if (primitive.state != state) primitive.state = state;
        primitive.corners = state.geometry().topology().corners();
        primitive.primitive = state.firstPrimitive + index;
        for (int corner = 0; corner < primitive.corners; corner++) {
            int vertex = state.geometry().vertex(index, corner);
            int slot = vertex & (CACHED_VERTICES - 1);
            if (shader.recall(state, vertex, primitive.vertices[corner])) {
                // It still evicts, so that what is counted does not depend on which thread has shaded it.
                tags[slot] = 0;
                continue;
            }
            long tag = (state.number + 1) << 32 | vertex;
            if (tags[slot] != tag) shader.shade(primitive, vertex, cached[slot]);
            tags[slot] = tag;
            primitive.vertices[corner].set(cached[slot]);
        }
        primitive.finishAssembly();
    }
}

package rastersim.pipeline.part;

import rastersim.datapath.Primitive;
import rastersim.datapath.Vertex;
import rastersim.datapath.vertex.VertexShader;

/** The vertex stage's slots of transformed vertices, and the shader that fills them. */
public class PostTransformCache {
    private final VertexShader shader;
    private final Vertex[] slots;

    public PostTransformCache(Chip chip, int slots) {
        shader = new VertexShader(chip.precision(), chip.saturations());
        this.slots = Vertex.array(slots);
    }

    /** Shades the corners that are missing, and gives the primitive its vertices. */
    public void assemble(IndexedPrimitive corners, Primitive primitive) {
        primitive.comeFrom(corners);
        primitive.corners = corners.count;
        for (int corner = 0; corner < corners.count; corner++) {
            Vertex slot = slots[corners.slot[corner]];
            if ((corners.missing >> corner & 1) != 0) shader.shade(corners, corners.index[corner], slot);
            primitive.vertices[corner].set(slot);
        }
        primitive.finishAssembly();
    }
}

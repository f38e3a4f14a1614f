package rastersim.workload.gl.state.vertex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.StateGroup;

/** What happens to positions and normals, besides the matrices. */
public final class TransformGroup extends StateGroup {
    /** In eye space. */
    public List<Vector4dc> clipPlanes = Collections.nCopies(GlState.CLIP_PLANES, new Vector4d(0, 0, 0, 0));

    /** A bit for each plane. */
    public int enabledClipPlanes;

    public boolean normalize;
    public boolean rescaleNormal;

    /** Clip-space z runs from 0 to w, as in Direct3D. */
    public boolean zeroToOneDepth;

    /** A fragment program's {@code texcoord[1]} is the normal as it was given: a convention of {@code .rtrace}. */
    public boolean normalAsTexCoord1;

    public void setClipPlane(int index, Vector4dc plane) {
        List<Vector4dc> planes = new ArrayList<>(clipPlanes);
        planes.set(index, plane);
        clipPlanes = planes;
    }

    public void enableClipPlane(int index, boolean on) {
        enabledClipPlanes = on ? enabledClipPlanes | 1 << index : enabledClipPlanes & ~(1 << index);
    }
}

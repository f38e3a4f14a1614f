package rastersim.workload.gl.state.vertex;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import rastersim.workload.gl.state.StateGroup;

/** How points are drawn. Sizes are in pixels. */
public final class PointGroup extends StateGroup {
    public double size = 1;
    public double minSize;
    public double maxSize = 255;

    /** The size is divided by the root of x + y d + z d d, at the distance d from the eye. */
    public Vector3dc attenuation = new Vector3d(1, 0, 0);

    public boolean smooth;
    public boolean sprite;

    /** A sprite's t grows upwards, and not downwards. */
    public boolean spriteOriginLowerLeft;

    /** The vertex program gives the size. */
    public boolean programSize;

    /** Back faces take the vertex program's back colours. */
    public boolean programTwoSided;
}

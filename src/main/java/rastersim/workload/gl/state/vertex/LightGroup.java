package rastersim.workload.gl.state.vertex;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.workload.gl.state.StateGroup;

/** One light, in eye space. */
public final class LightGroup extends StateGroup {
    public static final double NO_SPOT = 180;
    public static final int MAX_CUTOFF = 90;

    public boolean enabled;
    public Vector4dc ambient = new Vector4d(0, 0, 0, 1);
    public Vector4dc diffuse;
    public Vector4dc specular;

    /** A direction when w is 0. */
    public Vector4dc position = new Vector4d(0, 0, 1, 0);

    /** Of any length. */
    public Vector3dc spotDirection = new Vector3d(0, 0, -1);

    public double spotExponent;

    /** Degrees: 0 to 90, or {@link #NO_SPOT}. */
    public double spotCutoff = NO_SPOT;

    public double constantAttenuation = 1;
    public double linearAttenuation;
    public double quadraticAttenuation;

    public LightGroup(int index) {
        diffuse = index == 0 ? new Vector4d(1, 1, 1, 1) : ambient;
        specular = diffuse;
    }
}

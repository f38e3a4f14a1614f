package rastersim.workload.gl.state.fragment;

import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.command.mode.TexGenMode;
import rastersim.workload.gl.state.StateGroup;

/** The generation of one texture coordinate. */
public final class TexGenGroup extends StateGroup {
    public boolean enabled;
    public TexGenMode mode = TexGenMode.EYE_LINEAR;
    public Vector4dc objectPlane;

    /** In eye space. */
    public Vector4dc eyePlane;

    TexGenGroup(int coordinate) {
        objectPlane = new Vector4d(coordinate == 0 ? 1 : 0, coordinate == 1 ? 1 : 0, 0, 0);
        eyePlane = objectPlane;
    }

    /** Whether the mode makes s (0), t, r or q (3). */
    public static boolean allows(int coordinate, TexGenMode mode) {
        return switch (mode) {
            case EYE_LINEAR, OBJECT_LINEAR -> true;
            case SPHERE_MAP -> coordinate < 2;
            case NORMAL_MAP, REFLECTION_MAP -> coordinate < 3;
        };
    }
}

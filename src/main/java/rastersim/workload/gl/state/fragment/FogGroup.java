package rastersim.workload.gl.state.fragment;

import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.command.mode.FogMode;
import rastersim.workload.gl.state.StateGroup;

/** What follows texturing: the secondary colour is added, and then fog is mixed in. */
public final class FogGroup extends StateGroup {
    /** Adds the secondary colour with lighting off too. */
    public boolean colorSum;

    public boolean enabled;
    public FogMode mode = FogMode.EXP;
    public double density = 1;
    public double start;
    public double end = 1;
    public Vector4dc color = new Vector4d(0, 0, 0, 0);

    /** The distance is the vertex's fog coordinate, and not its depth in eye space. */
    public boolean usesCoordinate;
}

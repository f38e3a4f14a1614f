package rastersim.workload.gl.state.vertex;

import java.util.Collections;
import java.util.List;
import rastersim.command.mode.PolygonMode;
import rastersim.workload.gl.state.StateGroup;

/** Which polygons are drawn, and how. */
public final class PolygonGroup extends StateGroup {
    public boolean culling;
    public Faces culledFaces = Faces.BACK;
    public boolean clockwiseFront;
    public PolygonMode frontMode = PolygonMode.FILL;
    public PolygonMode backMode = PolygonMode.FILL;
    public boolean offsetPoints;
    public boolean offsetLines;
    public boolean offsetFill;
    public double offsetFactor;
    public double offsetUnits;
    public boolean stipple;

    /** 32 rows from the bottom; a row's highest bit is the leftmost pixel. */
    public List<Integer> stipplePattern = Collections.nCopies(32, -1);

    public void setMode(Faces faces, PolygonMode mode) {
        if (faces.front()) frontMode = mode;
        if (faces.back()) backMode = mode;
    }
}

package rastersim.workload.gl.state.vertex;

import rastersim.workload.gl.state.StateGroup;

/** How lines are drawn. */
public final class LineGroup extends StateGroup {
    public static final int MAX_STIPPLE_FACTOR = 256;
    /** Pixels, above 0. */
    public double width = 1;

    public boolean smooth;
    public boolean stipple;

    /** Pixels for each bit of the pattern, 1 to 256. */
    public int stippleFactor = 1;

    /** 16 bits, the lowest first. */
    public int stipplePattern = 0xFFFF;
}

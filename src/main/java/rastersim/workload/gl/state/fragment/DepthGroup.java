package rastersim.workload.gl.state.fragment;

import rastersim.command.Comparison;
import rastersim.workload.gl.state.StateGroup;

/** The depth test. While it is off, no depth is written either. */
public final class DepthGroup extends StateGroup {
    public boolean enabled;
    public Comparison function = Comparison.LESS;
    public boolean write = true;

    /** From 0 to 1. */
    public double clearValue = 1;
}

package rastersim.command.fragment;

import rastersim.command.Comparison;
import rastersim.command.mode.StencilOp;

/** The stencil test of one side's fragments, and what it writes. The numbers are from 0 to 255. */
public record StencilTest(
        Comparison function,
        int reference,
        int valueMask,
        int writeMask,
        StencilOp fail,
        StencilOp depthFail,
        StencilOp pass) {
    public static final StencilTest OFF =
            new StencilTest(Comparison.ALWAYS, 0, 0, 0, StencilOp.KEEP, StencilOp.KEEP, StencilOp.KEEP);

    /** Whether a fragment that fails the stencil or the depth test can change the stencil. */
    public boolean writesOnFailure() {
        return writeMask != 0 && (depthFail != StencilOp.KEEP || (mayFail() && fail != StencilOp.KEEP));
    }

    public boolean writes() {
        return writesOnFailure() || (writeMask != 0 && pass != StencilOp.KEEP);
    }

    public boolean passes(int stored) {
        return function.passes(reference & valueMask, stored & valueMask);
    }

    public boolean mayFail() {
        return function != Comparison.ALWAYS;
    }
}

package rastersim.workload.gl.state.fragment;

import java.util.function.UnaryOperator;
import rastersim.command.Comparison;
import rastersim.command.mode.StencilOp;
import rastersim.workload.gl.state.StateGroup;
import rastersim.workload.gl.state.vertex.Faces;

/** The stencil test, on 8 bits. Points, lines and clears go by the front. */
public final class StencilGroup extends StateGroup {
    public static final int MAX_VALUE = 0xFF;

    public boolean enabled;
    public Side front = Side.DEFAULT;
    public Side back = Side.DEFAULT;
    public int clearValue;

    // EXT_stencil_two_side keeps a side of its own, which back faces use while it is switched on.
    public boolean twoSided;
    public boolean secondSideIsActive;
    private Side second = Side.DEFAULT;

    /** The test of one side's fragments; the numbers are from 0 to 255. */
    public record Side(
            Comparison function,
            int reference,
            int valueMask,
            int writeMask,
            StencilOp fail,
            StencilOp depthFail,
            StencilOp pass) {
        public static final Side DEFAULT =
                new Side(Comparison.ALWAYS, 0, MAX_VALUE, MAX_VALUE, StencilOp.KEEP, StencilOp.KEEP, StencilOp.KEEP);

        public Side testing(Comparison newFunction, int newReference, int newMask) {
            return new Side(newFunction, newReference, newMask, writeMask, fail, depthFail, pass);
        }

        public Side doing(StencilOp onFail, StencilOp onDepthFail, StencilOp onPass) {
            return new Side(function, reference, valueMask, writeMask, onFail, onDepthFail, onPass);
        }

        public Side writing(int newMask) {
            return new Side(function, reference, valueMask, newMask, fail, depthFail, pass);
        }
    }

    public Side ofBackFaces() {
        return twoSided ? second : back;
    }

    /** For a function that names no face. */
    public void changeActive(UnaryOperator<Side> change) {
        if (secondSideIsActive) second = change.apply(second);
        else change(Faces.FRONT_AND_BACK, change);
    }

    public void change(Faces faces, UnaryOperator<Side> change) {
        if (faces.front()) front = change.apply(front);
        if (faces.back()) back = change.apply(back);
    }
}

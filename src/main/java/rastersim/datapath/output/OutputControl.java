package rastersim.datapath.output;

import java.util.Objects;
import rastersim.command.BlendFactor;
import rastersim.command.Comparison;
import rastersim.command.FragmentState;
import rastersim.datapath.fragment.Shading;

/** What a draw does to the framebuffer, decoded once. */
public final class OutputControl {
    public final boolean testsDepth;
    public final boolean writesDepth;

    /** The depth function; {@code ALWAYS} with the test off. */
    public final Comparison depthTest;

    /** Whether the depth test has to wait for the ROP. */
    public final boolean lateDepth;

    public final boolean blends;

    public OutputControl(FragmentState state, Shading shading, boolean earlyZ) {
        testsDepth = state.depthTest() != null;
        writesDepth = testsDepth && state.depthWrite();
        depthTest = Objects.requireNonNullElse(state.depthTest(), Comparison.ALWAYS);
        lateDepth = testsDepth && (!earlyZ || shading.writesDepth || (shading.discards && writesDepth));
        blends = state.source() != BlendFactor.ONE || state.destination() != BlendFactor.ZERO;
    }
}

package rastersim.datapath.output;

import java.util.Objects;
import rastersim.command.BlendFactor;
import rastersim.command.Comparison;
import rastersim.command.FragmentState;
import rastersim.command.fragment.ColorWrite;
import rastersim.command.fragment.ColorWrite.Blend;
import rastersim.command.fragment.DepthStencil;
import rastersim.command.mode.BlendEquation;
import rastersim.command.mode.LogicOp;
import rastersim.datapath.fragment.Shading;

/** What a draw does to the framebuffer, decoded once. */
public final class OutputControl {
    /** Whether quads are tested against the depth buffer, the stencil buffer or both. */
    public final boolean testsDepth;

    public final boolean writesDepth;

    /** The depth function; {@code ALWAYS} with the test off. */
    public final Comparison depthTest;

    public final boolean usesDepth;
    public final boolean usesStencil;

    /** Whether the tests have to wait for the ROP. */
    public final boolean lateDepth;

    /** Whether a fragment that passes the depth test is sure to write its depth. */
    final boolean onlyDepthDecides;

    /** Whether a fragment that fails the depth test still has work to do, on the stencil. */
    final boolean failuresWrite;

    public final boolean blends;

    /** Whether what is written depends on the stored colour: through blending, a logic op or a mask. */
    public final boolean readsColor;

    public final boolean writesColor;

    /** Whether it is the usual blend by the source's alpha, and no more. */
    final boolean blendsOver;

    /** Whether a fragment with an alpha of 0 leaves the colour as it was. */
    final boolean blendsByAlpha;

    public OutputControl(FragmentState state, Shading shading, boolean earlyZ) {
        DepthStencil tests = state.tests();
        boolean writesStencil = tests.front().writes() || tests.back().writes();
        boolean stencilMayFail = tests.front().mayFail() || tests.back().mayFail();
        usesStencil = writesStencil || stencilMayFail;
        usesDepth = tests.depthTest() != null;
        testsDepth = usesDepth || usesStencil;
        writesDepth = usesDepth && tests.depthWrite();
        depthTest = Objects.requireNonNullElse(tests.depthTest(), Comparison.ALWAYS);
        lateDepth =
                testsDepth && (!earlyZ || shading.writesDepth || (shading.discards && (writesDepth || writesStencil)));
        onlyDepthDecides = !shading.discards && !stencilMayFail;
        failuresWrite = tests.front().writesOnFailure() || tests.back().writesOnFailure();

        ColorWrite color = state.color();
        boolean plain = color.logicOp() == LogicOp.COPY && color.mask() == ColorWrite.ALL_CHANNELS;
        writesColor = color.mask() != 0;
        blends = !color.rgb().equals(Blend.OFF) || !color.alpha().equals(Blend.OFF);
        readsColor = writesColor && (blends || !plain);
        Blend rgb = color.rgb();
        blendsByAlpha = rgb.equation() == BlendEquation.ADD
                && rgb.source() == BlendFactor.SRC_ALPHA
                && (rgb.destination() == BlendFactor.ONE_MINUS_SRC_ALPHA || rgb.destination() == BlendFactor.ONE);
        blendsOver = plain && color.rgb().equals(Blend.OVER) && color.alpha().equals(Blend.OVER);
    }
}

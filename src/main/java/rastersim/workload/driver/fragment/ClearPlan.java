package rastersim.workload.driver.fragment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.command.Clear;
import rastersim.command.Comparison;
import rastersim.command.FragmentState;
import rastersim.command.fragment.AlphaTest;
import rastersim.command.fragment.ColorWrite;
import rastersim.command.fragment.ColorWrite.Blend;
import rastersim.command.fragment.DepthStencil;
import rastersim.command.fragment.StencilTest;
import rastersim.command.mode.StencilOp;
import rastersim.workload.driver.Quantiser;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.fragment.StencilGroup;

/**
 * How a {@code glClear} is carried out. Buffers that it fills entirely take a {@link Clear}; for those that the scissor
 * or a write mask protects in part, a rectangle is drawn.
 *
 * @param whole null if no buffer is filled entirely
 * @param drawn the rectangle's state; null if none is needed
 */
public record ClearPlan(@Nullable Clear whole, @Nullable FragmentState drawn) {
    /** Takes values and masks from the state. */
    public static ClearPlan of(GlState gl, boolean color, boolean depth, boolean stencil, boolean scissored) {
        int channels = color ? gl.color.get().writtenChannels() : 0;
        boolean writesDepth = depth && gl.depth.get().write;
        int stencilBits = stencil ? gl.stencil.get().front.writeMask() : 0;
        int stencilValue = gl.stencil.get().clearValue & StencilGroup.MAX_VALUE;
        Clear whole = new Clear(
                !scissored && channels == ColorWrite.ALL_CHANNELS, Quantiser.argb(gl.color.get().clearValue),
                !scissored && writesDepth, Quantiser.unit(Quantiser.clamp(gl.depth.get().clearValue)),
                !scissored && stencilBits == StencilGroup.MAX_VALUE, stencilValue);

        if (whole.clearsColor()) channels = 0;
        if (whole.clearsDepth()) writesDepth = false;
        if (whole.clearsStencil()) stencilBits = 0;
        StencilTest replace = new StencilTest(
                Comparison.ALWAYS, stencilValue, 0, stencilBits, StencilOp.KEEP, StencilOp.KEEP, StencilOp.REPLACE);
        FragmentState drawn = new FragmentState(
                List.of(),
                null,
                false,
                null,
                AlphaTest.OFF,
                new DepthStencil(writesDepth ? Comparison.ALWAYS : null, writesDepth, replace, replace),
                ColorWrite.of(Blend.OFF, channels));
        return new ClearPlan(
                whole.clearsColor() || whole.clearsDepth() || whole.clearsStencil() ? whole : null,
                channels != 0 || writesDepth || stencilBits != 0 ? drawn : null);
    }
}

package rastersim.command.fragment;

import org.jspecify.annotations.Nullable;
import rastersim.command.Comparison;

/**
 * The tests against the depth and stencil buffers.
 *
 * @param depthTest null when the test is off, in which case no depth is written either
 * @param front for points and lines too
 */
public record DepthStencil(@Nullable Comparison depthTest, boolean depthWrite, StencilTest front, StencilTest back) {
    public StencilTest stencil(boolean backFacing) {
        return backFacing ? back : front;
    }
}

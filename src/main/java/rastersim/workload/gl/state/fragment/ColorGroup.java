package rastersim.workload.gl.state.fragment;

import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.command.BlendFactor;
import rastersim.command.Comparison;
import rastersim.command.mode.BlendEquation;
import rastersim.command.mode.LogicOp;
import rastersim.workload.gl.state.StateGroup;

/** The alpha test, and how a fragment's colour gets into the framebuffer. */
public final class ColorGroup extends StateGroup {
    public static final int ALL_CHANNELS = 0xFFFF_FFFF;

    public boolean alphaTest;
    public Comparison alphaFunction = Comparison.ALWAYS;
    public double alphaReference;
    public boolean blending;
    public BlendFactor sourceRgb = BlendFactor.ONE;
    public BlendFactor destinationRgb = BlendFactor.ZERO;
    public BlendFactor sourceAlpha = BlendFactor.ONE;
    public BlendFactor destinationAlpha = BlendFactor.ZERO;
    public BlendEquation equationRgb = BlendEquation.ADD;
    public BlendEquation equationAlpha = BlendEquation.ADD;
    public Vector4dc blendColor = new Vector4d(0, 0, 0, 0);

    /** Takes the place of blending. */
    public boolean logicOpEnabled;

    public LogicOp logicOp = LogicOp.COPY;

    /** 0xAARRGGBB, with 0xFF for each channel that is written. */
    public int writeMask = ALL_CHANNELS;

    /** False after {@code glDrawBuffer(GL_NONE)}, when no channel is written whatever the mask. */
    public boolean hasDrawBuffer = true;

    public Vector4dc clearValue = new Vector4d(0, 0, 0, 0);

    public void setFactors(BlendFactor source, BlendFactor destination) {
        sourceRgb = source;
        sourceAlpha = source;
        destinationRgb = destination;
        destinationAlpha = destination;
    }

    public void setMask(boolean red, boolean green, boolean blue, boolean alpha) {
        writeMask = (alpha ? 0xFF00_0000 : 0) | (red ? 0xFF_0000 : 0) | (green ? 0xFF00 : 0) | (blue ? 0xFF : 0);
    }

    /** The channels that are written, as 0xAARRGGBB. */
    public int writtenChannels() {
        return hasDrawBuffer ? writeMask : 0;
    }
}

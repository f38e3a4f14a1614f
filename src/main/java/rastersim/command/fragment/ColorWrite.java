package rastersim.command.fragment;

import rastersim.command.BlendFactor;
import rastersim.command.mode.BlendEquation;
import rastersim.command.mode.LogicOp;

/**
 * How a fragment's colour gets into the buffer.
 *
 * @param constant the blend colour, 0xAARRGGBB
 * @param logicOp applied to the blend's result; {@code COPY} when it is off
 * @param mask 0xFF in each channel that is written
 */
public record ColorWrite(Blend rgb, Blend alpha, int constant, LogicOp logicOp, int mask) {
    public static final int ALL_CHANNELS = 0xFFFF_FFFF;

    /** The blend of the colour channels, or of alpha. */
    public record Blend(BlendEquation equation, BlendFactor source, BlendFactor destination) {
        public static final Blend OFF = new Blend(BlendEquation.ADD, BlendFactor.ONE, BlendFactor.ZERO);
        public static final Blend OVER =
                new Blend(BlendEquation.ADD, BlendFactor.SRC_ALPHA, BlendFactor.ONE_MINUS_SRC_ALPHA);
    }

    /** One blend for all channels. */
    public static ColorWrite of(Blend blend, int mask) {
        return new ColorWrite(blend, blend, 0, LogicOp.COPY, mask);
    }
}

package rastersim.datapath.output;

import rastersim.command.BlendFactor;
import rastersim.command.fragment.ColorWrite;
import rastersim.command.fragment.ColorWrite.Blend;
import rastersim.datapath.Channels;
import rastersim.datapath.DrawState;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.fixed.Bits;
import rastersim.fixed.Rounding;

/** Blends fragments into the colour buffer, in 8 bits a channel. */
public class Blender {
    private static final int ONES = 0xFFFF_FFFF;

    private final Framebuffer target;
    private final int bias;

    public Blender(Framebuffer target, Precision precision) {
        this.target = target;
        bias = precision.rounding == Rounding.NEAREST ? 127 : 0;
    }

    /** The mask of the fragments that their alpha of 0 keeps from showing. */
    public static int transparent(Quad quad) {
        if (!quad.state.output.blendsByAlpha) return 0;
        int mask = 0;
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            if (quad.color[sample] >>> 24 == 0) mask |= 1 << sample;
        }
        return mask & quad.mask;
    }

    public void write(Quad quad) {
        OutputControl control = quad.state.output;
        if (!control.writesColor) return;
        int[] buffer = target.color;
        if (control.blendsOver && quad.mask == Quad.ALL) {
            int first = quad.offset(0, target.width);
            blendPair(buffer, first, quad.color[0], quad.color[1]);
            blendPair(buffer, first + target.width, quad.color[2], quad.color[3]);
            return;
        }
        for (int left = quad.mask; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            int offset = quad.offset(sample, target.width);
            int color = quad.color[sample];
            if (control.blendsOver) color = over(color, buffer[offset]);
            else if (control.readsColor) {
                color = merge(quad.state, color, buffer[offset]);
            }
            buffer[offset] = target.stored(color);
        }
    }

    private void blendPair(int[] buffer, int offset, int left, int right) {
        buffer[offset] = target.stored(over(left, buffer[offset]));
        buffer[offset + 1] = target.stored(over(right, buffer[offset + 1]));
    }

    private int merge(DrawState state, int source, int destination) {
        ColorWrite write = state.fragment().color();
        int color = state.output.blends ? blend(write, source, destination) : source;
        return destination ^ ((destination ^ write.logicOp().apply(color, destination)) & write.mask());
    }

    private int blend(ColorWrite write, int source, int destination) {
        return blend(write.rgb(), write.constant(), source, destination, 0, 24)
                | blend(write.alpha(), write.constant(), source, destination, 24, 32);
    }

    /** The channels between two bits of the word. */
    private int blend(Blend blend, int constant, int source, int destination, int from, int to) {
        int ofSource = factor(blend.source(), constant, source, destination);
        int ofDestination = factor(blend.destination(), constant, source, destination);
        int blended = 0;
        for (int shift = from; shift < to; shift += 8) {
            int incoming = source >> shift & 0xFF;
            int stored = destination >> shift & 0xFF;
            int first = incoming * (ofSource >> shift & 0xFF);
            int second = stored * (ofDestination >> shift & 0xFF);
            int channel = switch (blend.equation()) {
                case ADD -> toByte(first + second);
                case SUBTRACT -> toByte(first - second);
                case REVERSE_SUBTRACT -> toByte(second - first);
                case MIN -> Math.min(incoming, stored);
                case MAX -> Math.max(incoming, stored);
            };
            blended |= channel << shift;
        }
        return blended;
    }

    private int toByte(int product) {
        return Bits.clamp((product + bias) / 255, 0, 255);
    }

    /** The usual blend, with the same bits. Its factors add up to 255, so all four channels fit in one word. */
    private int over(int source, int destination) {
        int alpha = source >>> 24;
        long sum =
                Channels.spread(source) * alpha + Channels.spread(destination) * (255 - alpha) + bias * Channels.ONES;
        // Below 65,535, x / 255 is (x + 1 + x / 256) / 256.
        return Channels.pack(Channels.highBytes(sum + Channels.ONES + Channels.highBytes(sum)));
    }

    /** A factor for each channel, packed as a colour. */
    private static int factor(BlendFactor factor, int constant, int source, int destination) {
        return switch (factor) {
            case ZERO -> 0;
            case ONE -> ONES;
            case SRC_COLOR -> source;
            case ONE_MINUS_SRC_COLOR -> ~source;
            case SRC_ALPHA -> alphas(source);
            case ONE_MINUS_SRC_ALPHA -> ~alphas(source);
            case DST_COLOR -> destination;
            case ONE_MINUS_DST_COLOR -> ~destination;
            case DST_ALPHA -> alphas(destination);
            case ONE_MINUS_DST_ALPHA -> ~alphas(destination);
            case CONSTANT_COLOR -> constant;
            case ONE_MINUS_CONSTANT_COLOR -> ~constant;
            case CONSTANT_ALPHA -> alphas(constant);
            case ONE_MINUS_CONSTANT_ALPHA -> ~alphas(constant);
            case SRC_ALPHA_SATURATE -> 0xFF00_0000 | Math.min(source >>> 24, ~destination >>> 24) * 0x01_0101;
        };
    }

    private static int alphas(int color) {
        return (color >>> 24) * 0x0101_0101;
    }
}

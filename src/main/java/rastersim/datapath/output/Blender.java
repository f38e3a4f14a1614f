package rastersim.datapath.output;

import rastersim.command.BlendFactor;
import rastersim.command.FragmentState;
import rastersim.datapath.Channels;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.fixed.Rounding;

/** Blends fragments into the colour buffer, in 8 bits a channel. */
public final class Blender {
    private static final int ONES = 0xFFFF_FFFF;

    private final Framebuffer target;
    private final int bias;

    public Blender(Framebuffer target, Precision precision) {
        this.target = target;
        bias = precision.rounding == Rounding.NEAREST ? 127 : 0;
    }

    /** The mask of the fragments that their alpha of 0 keeps from showing. */
    public static int transparent(Quad quad) {
        if (!quad.state.output.blends) return 0;
        FragmentState state = quad.state.fragment();
        boolean keeps =
                state.destination() == BlendFactor.ONE_MINUS_SRC_ALPHA || state.destination() == BlendFactor.ONE;
        if (state.source() != BlendFactor.SRC_ALPHA || !keeps) return 0;
        int mask = 0;
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            if (quad.color[sample] >>> 24 == 0) mask |= 1 << sample;
        }
        return mask & quad.mask;
    }

    public void write(Quad quad) {
        int[] buffer = target.color;
        boolean blends = quad.state.output.blends;
        FragmentState state = quad.state.fragment();
        for (int left = quad.mask; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            int offset = quad.offset(sample, target.width);
            int color = blends ? blend(state, quad.color[sample], buffer[offset]) : quad.color[sample];
            buffer[offset] = target.stored(color);
        }
    }

    private int blend(FragmentState state, int source, int destination) {
        if (state.source() == BlendFactor.SRC_ALPHA && state.destination() == BlendFactor.ONE_MINUS_SRC_ALPHA) {
            return over(source, destination);
        }
        int ofSource = factor(state.source(), source, destination);
        int ofDestination = factor(state.destination(), source, destination);
        int blended = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int sum = (source >> shift & 0xFF) * (ofSource >> shift & 0xFF)
                    + (destination >> shift & 0xFF) * (ofDestination >> shift & 0xFF);
            blended |= Math.min((sum + bias) / 255, 255) << shift;
        }
        return blended;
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
    private static int factor(BlendFactor factor, int source, int destination) {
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
        };
    }

    private static int alphas(int color) {
        return (color >>> 24) * 0x0101_0101;
    }
}

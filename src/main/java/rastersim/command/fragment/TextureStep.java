package rastersim.command.fragment;

import rastersim.command.Sampler;

/**
 * A texture unit in use. A program only samples it; the fixed function also runs its combiners, in the units' order.
 *
 * @param constant the combiners' own colour, RGBA in Q11.20
 */
public record TextureStep(int unit, Sampler sampler, Combiner rgb, Combiner alpha, int[] constant) {
    /** The texel times the colour so far. */
    public static TextureStep modulating(int unit, Sampler sampler) {
        return new TextureStep(unit, sampler, Combiner.MODULATE, Combiner.MODULATE, new int[4]);
    }
}

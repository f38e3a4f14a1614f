package rastersim.command.fragment;

import rastersim.command.Comparison;

/**
 * Drops fragments by their alpha.
 *
 * @param reference 0 to 255
 */
public record AlphaTest(Comparison function, int reference) {
    public static final AlphaTest OFF = new AlphaTest(Comparison.ALWAYS, 0);
}

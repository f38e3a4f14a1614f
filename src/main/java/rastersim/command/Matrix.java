package rastersim.command;

/**
 * Rows of four Q1.30 coefficients, from -1 to 1.
 *
 * @param exponents a column's true coefficients are these times two to its exponent
 */
public record Matrix(int[] coefficients, int[] exponents) {
    /** The exponent of a column of zeros: so low that any other term outweighs it. */
    public static final int EMPTY_COLUMN = -4096;
}

package rastersim.command;

/**
 * Rows of four Q1.30 coefficients. Only the direction of a product matters, so the driver scales all rows by one
 * power of two, the largest with which no row's magnitudes add up to more than 1.
 *
 * @param exponent the true matrix is this one times two to this power
 */
public record Matrix(int[] coefficients, int exponent) {}

package rastersim.command.geometry;

import rastersim.command.Matrix;

/**
 * How a vertex gets to eye space, for lighting, reflections, fog and the size of points.
 *
 * @param position three rows
 * @param normal three rows that share an exponent, and whose fourth column is 0
 * @param normalize normals are brought to length 1
 */
public record EyeSpace(Matrix position, Matrix normal, boolean normalize) {}

package rastersim.command;

/**
 * What earlier frames left in the buffers. Each array has an entry per pixel, row by row from the top.
 *
 * @param color 0xAARRGGBB
 * @param depth {@code depthBits} wide, which is at most 30
 */
public record Background(int[] color, int[] depth, int depthBits, byte[] stencil) {}

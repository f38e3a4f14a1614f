package rastersim.datapath;

import rastersim.command.Size;

/**
 * A finished frame. Each array has an entry per pixel, row by row from the top. The arrays are reused for the next
 * frame, so copy what must outlast it.
 *
 * @param number counted from 1
 * @param color 0xAARRGGBB
 * @param depth unsigned, {@code depthBits} wide; of a pixel's first sample
 * @param shaded fragments shaded; empty after {@code render}, which keeps no statistics
 */
public record Frame(int number, Size size, int[] color, int[] depth, int depthBits, int[] shaded) {}

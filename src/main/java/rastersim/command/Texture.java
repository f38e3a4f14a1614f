package rastersim.command;

import java.util.List;

/**
 * An image and its mipmaps, each half the size of the one before, rounded down, to 1x1.
 *
 * @param id stands for the texture's address: the same for the same image, counted up in order of first use
 */
public record Texture(int id, List<Level> levels) {
    public static final int MAX_SIDE = 16_384;

    /** Texels are 0xAARRGGBB, row by row from v = 0. */
    public record Level(int width, int height, int[] texels) {}
}

package rastersim.command;

import java.util.List;
import rastersim.command.mode.TextureTarget;

/**
 * An image and its mipmaps, each half the size of the one before, rounded down.
 *
 * @param id stands for the texture's address: the same for the same image, counted up in order of first use
 * @param levels from the largest; a cube map has its six faces in a row for each size
 */
public record Texture(int id, TextureTarget target, List<Level> levels) {
    public static final int MAX_SIDE = 16_384;

    public Texture(int id, List<Level> levels) {
        this(id, TextureTarget.TEXTURE_2D, levels);
    }

    /**
     * Texels are 0xAARRGGBB, row by row from v = 0, slice by slice.
     *
     * @param rewritten whether commands write to it, so that the texels are only what it held at first
     */
    public record Level(int width, int height, int depth, int[] texels, boolean rewritten) {
        public Level(int width, int height, int[] texels) {
            this(width, height, 1, texels, false);
        }
    }
}

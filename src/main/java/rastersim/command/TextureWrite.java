package rastersim.command;

import rastersim.command.Texture.Level;
import rastersim.command.mode.BaseFormat;

/**
 * Replaces a part of a texture's image, after all earlier draws and before any later one.
 *
 * @param target a level that is marked as rewritten
 * @param area in the target's texels, from v = 0
 */
public record TextureWrite(Origin origin, Level target, Place place, Rect area, Content content) implements Command {
    /**
     * Where the image lies in memory.
     *
     * @param texture as {@link Texture#id}
     * @param layer a cube's face or a 3D texture's slice, and otherwise 0
     */
    public record Place(int texture, int level, int layer) {}

    public int slice() {
        return target.depth() > 1 ? place.layer() : 0;
    }
    /** Where the new texels come from. */
    public sealed interface Content {}

    /**
     * Pixels of the frame, stretched if their rectangle has another size. Where it leaves the frame, nothing is
     * written.
     */
    public record FromFrame(Rect pixels, BaseFormat format) implements Content {}

    /** The mean of the texels of the next larger mipmap. */
    public record FromLevel(Level larger) implements Content {}

    /** Texels from the host, row by row. */
    public record FromHost(int[] texels) implements Content {}
}

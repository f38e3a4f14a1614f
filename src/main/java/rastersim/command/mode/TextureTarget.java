package rastersim.command.mode;

/** A texture's shape. Of those enabled on one unit, the last wins. {@code RECTANGLE} is addressed in texels. */
public enum TextureTarget {
    TEXTURE_1D,
    TEXTURE_2D,
    RECTANGLE,
    TEXTURE_3D,
    CUBE_MAP;

    /** A cube's faces are +x, -x, +y, -y, +z and -z. */
    public int faces() {
        return this == CUBE_MAP ? 6 : 1;
    }
}

package rastersim.command.mode;

/** A texture's shape. Of those enabled on one unit, the last wins. {@code RECTANGLE} is addressed in texels. */
public enum TextureTarget {
    TEXTURE_1D,
    TEXTURE_2D,
    RECTANGLE,
    TEXTURE_3D,
    CUBE_MAP;

    /** Whether it takes all of s, t and r. */
    public boolean isSolid() {
        return this == TEXTURE_3D || this == CUBE_MAP;
    }

    /** A bit for each of s, t and r that addresses it. */
    public int coordinates() {
        return switch (this) {
            case TEXTURE_1D -> 0b001;
            case TEXTURE_2D, RECTANGLE -> 0b011;
            case TEXTURE_3D, CUBE_MAP -> 0b111;
        };
    }

    /** A cube's faces are +x, -x, +y, -y, +z and -z. */
    public int faces() {
        return this == CUBE_MAP ? 6 : 1;
    }
}

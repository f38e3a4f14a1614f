package rastersim.command.mode;

/** The filter within a level, and then the one between levels. */
public enum TextureFilter {
    NEAREST,
    LINEAR,
    NEAREST_MIPMAP_NEAREST,
    LINEAR_MIPMAP_NEAREST,
    NEAREST_MIPMAP_LINEAR,
    LINEAR_MIPMAP_LINEAR;

    public boolean usesMipmaps() {
        return this != NEAREST && this != LINEAR;
    }
}

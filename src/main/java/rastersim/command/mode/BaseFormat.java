package rastersim.command.mode;

/** The channels that a texture has, which decide what a texture environment does with it. */
public enum BaseFormat {
    ALPHA,
    LUMINANCE,
    LUMINANCE_ALPHA,
    INTENSITY,
    RGB,
    RGBA;

    /** What a texture of this format returns for a colour stored in it; both are 0xAARRGGBB. */
    public int keep(int argb) {
        int red = argb >> 16 & 0xFF;
        return switch (this) {
            case ALPHA -> argb & 0xFF00_0000;
            case LUMINANCE -> 0xFF00_0000 | red * 0x01_0101;
            case LUMINANCE_ALPHA -> (argb & 0xFF00_0000) | red * 0x01_0101;
            case INTENSITY -> red * 0x0101_0101;
            case RGB -> argb | 0xFF00_0000;
            case RGBA -> argb;
        };
    }
}

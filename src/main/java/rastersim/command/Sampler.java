package rastersim.command;

/**
 * A texture and the way to read it.
 *
 * @param border 0xAARRGGBB
 */
public record Sampler(Texture texture, Filter filter, Wrap wrapU, Wrap wrapV, Wrap wrapW, int border, Detail detail) {
    public Sampler(Texture texture, Filter filter, Wrap wrapU, Wrap wrapV) {
        this(texture, filter, wrapU, wrapV, Wrap.REPEAT, 0, Detail.PLAIN);
    }

    /** What is added to the level of detail, and the range that it is then held to; all in Q.8. */
    public record Detail(int bias, int min, int max) {
        public static final int FRACTION_BITS = 8;

        /** Past the last level of any texture. */
        public static final int LIMIT = (16 << FRACTION_BITS) - 1;

        public static final Detail PLAIN = new Detail(0, 0, LIMIT);
    }
    /** How texels are combined when they are larger than a pixel, when they are smaller, and between mipmaps. */
    public record Filter(Kernel magnify, Kernel minify, Mipmap mipmap) {
        public static final Filter NEAREST = new Filter(Kernel.NEAREST, Kernel.NEAREST, Mipmap.NONE);
        public static final Filter BILINEAR = new Filter(Kernel.LINEAR, Kernel.LINEAR, Mipmap.NONE);
        public static final Filter TRILINEAR = new Filter(Kernel.LINEAR, Kernel.LINEAR, Mipmap.LINEAR);

        private static final int GL_NEAREST_MIPMAP_NEAREST = 0x2700;
        private static final int GL_NEAREST_MIPMAP_LINEAR = 0x2702;

        /** From valid OpenGL or glTF enumerants, which are odd where the kernel is linear. */
        public static Filter ofOpenGl(int magFilter, int minFilter) {
            Mipmap mipmap = minFilter < GL_NEAREST_MIPMAP_NEAREST
                    ? Mipmap.NONE
                    : minFilter < GL_NEAREST_MIPMAP_LINEAR ? Mipmap.NEAREST : Mipmap.LINEAR;
            return new Filter(Kernel.values()[magFilter & 1], Kernel.values()[minFilter & 1], mipmap);
        }

        /** Whether the result depends on the level of detail, and so on all four samples of a quad. */
        public boolean needsDetail() {
            return mipmap != Mipmap.NONE || magnify != minify;
        }
    }

    /** Within one level: the nearest texel, or a blend of the four around the sample. */
    public enum Kernel {
        NEAREST,
        LINEAR
    }

    /** Which levels minification reads: the base, the nearest, or a blend of the two nearest. */
    public enum Mipmap {
        NONE,
        NEAREST,
        LINEAR
    }

    /** What lies beyond the texture's edge. */
    public enum Wrap {
        REPEAT,
        /** The edge texel. */
        CLAMP,
        MIRROR,
        /** OpenGL's {@code GL_CLAMP}: the coordinate stops at the edge, where a linear filter is half border. */
        CLAMP_HALF_BORDER,
        BORDER,
        /** One mirror image, and then the edge texel. */
        MIRROR_CLAMP;

        /** Whether the image comes again, as it is or mirrored. */
        public boolean repeats() {
            return this == REPEAT || this == MIRROR || this == MIRROR_CLAMP;
        }
    }
}

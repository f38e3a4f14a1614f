package rastersim.command;

/** A texture and the way to read it. */
public record Sampler(Texture texture, Filter filter, Wrap wrapU, Wrap wrapV) {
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

    /** {@code CLAMP} clamps to the edge texel. */
    public enum Wrap {
        REPEAT,
        CLAMP,
        MIRROR
    }
}

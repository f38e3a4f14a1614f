package rastersim.command;

/** A texture and the way to read it. */
public record Sampler(Texture texture, Filter filter, Wrap wrapU, Wrap wrapV) {
    /** Only {@code TRILINEAR} reads mipmaps. */
    public enum Filter {
        NEAREST,
        BILINEAR,
        TRILINEAR
    }

    /** {@code CLAMP} clamps to the edge texel. */
    public enum Wrap {
        REPEAT,
        CLAMP,
        MIRROR
    }
}

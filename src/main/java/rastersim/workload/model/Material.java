package rastersim.workload.model;

import org.jspecify.annotations.Nullable;
import rastersim.command.Comparison;
import rastersim.command.Sampler;
import rastersim.workload.image.TextureImage;

/**
 * How a part asks to be drawn. Whatever is null or {@code UNSTATED} is left to the current render state.
 *
 * @param color RGBA
 * @param cutoff the least alpha that {@link Alpha#MASK} keeps
 */
public record Material(
        String name,
        float @Nullable [] color,
        @Nullable Map map,
        Alpha alpha,
        double cutoff,
        Sides sides,
        boolean unlit) {

    public static final Material NONE = simple("", null, null, Alpha.UNSTATED);

    /** A material of a format that knows no sidedness. */
    public static Material simple(String name, float @Nullable [] color, @Nullable Map map, Alpha alpha) {
        return new Material(name, color, map, alpha, 0.5, Sides.UNSTATED, false);
    }

    /** The test of alpha against the cutoff, for a stated {@link Alpha}. A reference value cannot exceed 1. */
    public Comparison alphaTest() {
        if (alpha != Alpha.MASK) return Comparison.ALWAYS;
        return cutoff > 1 ? Comparison.NEVER : Comparison.GEQUAL;
    }

    Material blended() {
        return new Material(name, color, map, Alpha.BLEND, cutoff, sides, unlit);
    }

    /** A texture that modulates the colour. */
    public record Map(TextureImage image, Sampler.Filter filter, Sampler.Wrap wrapU, Sampler.Wrap wrapV) {}

    /** What alpha means. */
    public enum Alpha {
        UNSTATED,
        OPAQUE,
        MASK,
        BLEND
    }

    /** Which sides of a triangle show. */
    public enum Sides {
        UNSTATED,
        FRONT,
        BOTH
    }
}

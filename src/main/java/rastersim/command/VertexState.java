package rastersim.command;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of the vertex stage and the clipper.
 *
 * @param transform four rows, from a {@link Geometry} position to clip space
 * @param lighting null when no light is on
 * @param clipPlanes a row each, in clip space; a vertex is kept where the product is not negative
 * @param zeroToOneDepth clip-space z runs from 0 to w, as in Direct3D, and not from -w to w
 */
public record VertexState(
        Matrix transform,
        @Nullable Lighting lighting,
        boolean flatShading,
        List<Matrix> clipPlanes,
        boolean zeroToOneDepth) {}

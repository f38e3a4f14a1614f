package rastersim.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.command.geometry.CoordinateSet;
import rastersim.command.geometry.EyeSpace;
import rastersim.command.geometry.Lighting;
import rastersim.command.geometry.VertexProgram;

/**
 * The state of the vertex stage and the clipper.
 *
 * @param transform four rows, from a {@link Geometry} position to clip space
 * @param clipPlanes a row each, in clip space; a vertex is kept where the product is not negative
 * @param zeroToOneDepth clip-space z runs from 0 to w, as in Direct3D, and not from -w to w
 * @param eye null if nothing below needs it
 * @param depthFog the fog coordinate is the depth in eye space, and not the vertex's own
 * @param pointAttenuation a row that multiplies 1, the depth in eye space and its square, to give one over the
 *     square of a point's size
 * @param program if not null, the five before it are unused
 */
public record VertexState(
        Matrix transform,
        List<Matrix> clipPlanes,
        boolean zeroToOneDepth,
        boolean flatShading,
        @Nullable EyeSpace eye,
        @Nullable Lighting lighting,
        List<CoordinateSet> coordinateSets,
        boolean depthFog,
        @Nullable Matrix pointAttenuation,
        @Nullable VertexProgram program) {
    /** Vertices are transformed, and keep their attributes. */
    public static VertexState plain(Matrix transform, boolean zeroToOneDepth) {
        return new VertexState(transform, List.of(), zeroToOneDepth, false, null, null, List.of(), false, null, null);
    }

    /** Whether positions come from {@link #transform}. */
    public boolean usesTransform() {
        return program == null || program.positionInvariant();
    }

    /** Whether vertices get colours for a polygon's back as well. */
    public boolean twoSided() {
        return program != null ? program.twoSided() : lighting != null && lighting.back() != null;
    }
}

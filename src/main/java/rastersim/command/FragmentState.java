package rastersim.command;

import org.jspecify.annotations.Nullable;

/**
 * The state of the stages that work on fragments.
 *
 * @param depthTest null when the test is off, in which case no depth is written either
 * @param alphaTest {@code ALWAYS} when the test is off
 * @param alphaReference 0 to 255
 * @param source with {@code destination}, the blend factors: {@code ONE} and {@code ZERO} when blending is off
 */
public record FragmentState(
        @Nullable Sampler sampler,
        @Nullable FragmentProgram program,
        @Nullable Comparison depthTest,
        boolean depthWrite,
        Comparison alphaTest,
        int alphaReference,
        BlendFactor source,
        BlendFactor destination) {
    /** Bit 4 set + component, for each texture coordinate that is read. */
    public int coordinatesRead() {
        return program != null ? 0b0111_0011 : sampler != null ? 0b11 : 0;
    }

    public boolean readsFog() {
        return false;
    }

    public boolean readsSecondary() {
        return false;
    }
}

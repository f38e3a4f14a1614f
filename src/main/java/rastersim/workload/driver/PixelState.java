package rastersim.workload.driver;

import org.jspecify.annotations.Nullable;
import rastersim.command.BlendFactor;
import rastersim.command.Comparison;
import rastersim.command.FragmentProgram;
import rastersim.command.FragmentState;
import rastersim.command.Sampler;
import rastersim.workload.model.Material;
import rastersim.workload.model.Material.Alpha;

/** OpenGL's texture, program, test and blend state, with OpenGL's defaults. */
public final class PixelState {
    /** The last texture bound, which a program samples even when {@link #texturing} is off. */
    public @Nullable Sampler sampler;

    public boolean texturing;
    public @Nullable FragmentProgram program;
    public @Nullable Comparison depthTest;
    public boolean depthWrite = true;
    public Comparison alphaTest = Comparison.ALWAYS;
    public double alphaReference;
    public BlendFactor source = BlendFactor.ONE;
    public BlendFactor destination = BlendFactor.ZERO;

    /** Whether a program sees the normals, whose length then matters. */
    boolean readsNormals() {
        return program != null
                && program.instructions().stream()
                        .flatMap(instruction -> instruction.sources().stream())
                        .anyMatch(operand -> operand.register() == FragmentProgram.IN_NORMAL);
    }

    /** This state, but for what the material and its texture state. */
    FragmentState quantise(Material material, @Nullable Sampler own) {
        Alpha alpha = material.alpha();
        boolean unstated = alpha == Alpha.UNSTATED;
        boolean blended = alpha == Alpha.BLEND;
        return new FragmentState(
                samples(own != null) ? (own != null ? own : sampler) : null,
                program,
                depthTest,
                depthWrite && !blended,
                unstated ? alphaTest : material.alphaTest(),
                Quantiser.channel(unstated ? alphaReference : material.cutoff()),
                unstated ? source : blended ? BlendFactor.SRC_ALPHA : BlendFactor.ONE,
                unstated ? destination : blended ? BlendFactor.ONE_MINUS_SRC_ALPHA : BlendFactor.ZERO);
    }

    private boolean samples(boolean hasOwnTexture) {
        if (program == null) return texturing || hasOwnTexture;
        return program.instructions().stream().anyMatch(it -> it.opcode().samples());
    }
}

package rastersim.workload.driver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.command.BlendFactor;
import rastersim.command.Comparison;
import rastersim.command.FragmentState;
import rastersim.command.Program;
import rastersim.command.Sampler;
import rastersim.command.fragment.AlphaTest;
import rastersim.command.fragment.ColorWrite;
import rastersim.command.fragment.ColorWrite.Blend;
import rastersim.command.fragment.DepthStencil;
import rastersim.command.fragment.StencilTest;
import rastersim.command.fragment.TextureStep;
import rastersim.command.mode.BlendEquation;
import rastersim.workload.model.Material;
import rastersim.workload.model.Material.Alpha;

/** OpenGL's texture, program, test and blend state, with OpenGL's defaults. */
public final class PixelState {
    /** The last texture bound, which a program samples even when {@link #texturing} is off. */
    public @Nullable Sampler sampler;

    public boolean texturing;
    public @Nullable Program program;
    public @Nullable Comparison depthTest;
    public boolean depthWrite = true;
    public Comparison alphaTest = Comparison.ALWAYS;
    public double alphaReference;
    public BlendFactor source = BlendFactor.ONE;
    public BlendFactor destination = BlendFactor.ZERO;

    /** Whether a program sees the normals, whose length then matters. */
    boolean readsNormals() {
        return program != null && program.reads(Program.IN_TEXCOORD + 1);
    }

    /** This state, but for what the material and its texture state. */
    FragmentState quantise(Material material, @Nullable Sampler own) {
        Alpha alpha = material.alpha();
        boolean unstated = alpha == Alpha.UNSTATED;
        boolean blended = alpha == Alpha.BLEND;
        Sampler read = samples(own != null) ? (own != null ? own : sampler) : null;
        Blend blend = unstated ? new Blend(BlendEquation.ADD, source, destination) : blended ? Blend.OVER : Blend.OFF;
        return new FragmentState(
                read == null ? List.of() : List.of(TextureStep.modulating(0, read)),
                program,
                false,
                null,
                new AlphaTest(
                        unstated ? alphaTest : material.alphaTest(),
                        Quantiser.channel(unstated ? alphaReference : material.cutoff())),
                new DepthStencil(depthTest, depthWrite && !blended, StencilTest.OFF, StencilTest.OFF),
                ColorWrite.of(blend, ColorWrite.ALL_CHANNELS));
    }

    private boolean samples(boolean hasOwnTexture) {
        if (program == null) return texturing || hasOwnTexture;
        return program.instructions().stream().anyMatch(it -> it.opcode().samples());
    }
}

package rastersim.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.command.fragment.AlphaTest;
import rastersim.command.fragment.ColorWrite;
import rastersim.command.fragment.DepthStencil;
import rastersim.command.fragment.Fog;
import rastersim.command.fragment.TextureStep;
import rastersim.command.mode.TextureTarget;

/**
 * The state of the stages that work on fragments.
 *
 * @param textures in the order of their units; a program reads (0, 0, 0, 1) from a unit that is not among them
 * @param colorSum whether the fixed function adds the secondary colour
 */
public record FragmentState(
        List<TextureStep> textures,
        @Nullable Program program,
        boolean colorSum,
        @Nullable Fog fog,
        AlphaTest alpha,
        DepthStencil tests,
        ColorWrite color) {
    /** Bit 4 set + component, for each texture coordinate that shading reads. */
    public int coordinatesRead() {
        if (program != null) return (int) (program.inputsRead() >>> (4 * Program.IN_TEXCOORD));
        int read = 0;
        for (TextureStep step : textures) {
            TextureTarget target = step.sampler().texture().target();
            read |= (target.coordinates() | (target == TextureTarget.CUBE_MAP ? 0 : 0b1000)) << (4 * step.unit());
        }
        return read;
    }

    public boolean readsFog() {
        return fog != null || (program != null && program.reads(Program.IN_FOG));
    }

    public boolean readsSecondary() {
        return program == null ? colorSum : program.reads(Program.IN_SECONDARY);
    }
}

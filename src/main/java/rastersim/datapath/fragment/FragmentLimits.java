package rastersim.datapath.fragment;

import rastersim.config.Config;
import rastersim.config.FragmentSettings;
import rastersim.config.TextureSettings;
import rastersim.datapath.DrawState;
import rastersim.datapath.Requirements;
import rastersim.datapath.texture.BoundTexture;

/** What a draw needs of the back end. */
public final class FragmentLimits {
    private final Requirements require;

    public FragmentLimits(Config config) {
        require = new Requirements(config);
    }

    public void check(DrawState state) {
        Shading shading = state.shading;
        require.onlyWith(state, FragmentSettings.PROGRAMS, shading.schedule != null, "a fragment program");
        require.roomFor(state, FragmentSettings.PROGRAM, state.fragment().program(), "fragment");
        require.atMost(state, TextureSettings.SAMPLERS, shading.bound.length, "textures");
        require.onlyWith(state, FragmentSettings.FOG, shading.fog != null, "fog");
        require.onlyWith(state, FragmentSettings.STENCIL, state.output.usesStencil, "a stencil buffer");
        for (BoundTexture texture : shading.bound) {
            require.onlyWith(state, TextureSettings.VOLUMES, texture.target.isSolid(), "a cube map or a 3D texture");
        }
        require.atMost(state, FragmentSettings.REGISTERS, shading.registers, "registers while it waits for texels");
    }
}

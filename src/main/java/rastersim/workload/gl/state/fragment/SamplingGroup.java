package rastersim.workload.gl.state.fragment;

import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.command.Sampler;
import rastersim.command.mode.TextureFilter;
import rastersim.command.mode.TextureTarget;
import rastersim.workload.gl.state.StateGroup;

/** A texture's parameters. */
public final class SamplingGroup extends StateGroup {
    public TextureFilter minFilter = TextureFilter.NEAREST_MIPMAP_LINEAR;
    public TextureFilter magFilter = TextureFilter.LINEAR;
    public Sampler.Wrap wrapS = Sampler.Wrap.REPEAT;
    public Sampler.Wrap wrapT = Sampler.Wrap.REPEAT;
    public Sampler.Wrap wrapR = Sampler.Wrap.REPEAT;
    public Vector4dc borderColor = new Vector4d(0, 0, 0, 0);
    public double minLod = -1000;
    public double maxLod = 1000;
    public double lodBias;
    public int baseLevel;
    public int maxLevel = 1000;

    /** A change to the base level makes the smaller ones anew. */
    public boolean generateMipmap;

    /** Above 1 when anisotropic filtering is asked for. */
    public double maxAnisotropy = 1;

    SamplingGroup(TextureTarget target) {
        if (target != TextureTarget.RECTANGLE) return;
        minFilter = TextureFilter.LINEAR;
        wrapS = Sampler.Wrap.CLAMP;
        wrapT = Sampler.Wrap.CLAMP;
    }
}

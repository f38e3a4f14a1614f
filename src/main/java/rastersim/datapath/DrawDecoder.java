package rastersim.datapath;

import rastersim.command.Draw;
import rastersim.command.TextureWrite;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.datapath.fragment.FragmentLimits;
import rastersim.datapath.fragment.ShadingDecoder;
import rastersim.datapath.vertex.GeometryLimits;

/** Decodes a workload's draws in order, and numbers them and their primitives. */
public final class DrawDecoder {
    private final Precision precision;
    private final Framebuffer target;
    private final boolean earlyZ;
    private final GeometryLimits limits;
    private final FragmentLimits fragmentLimits;
    private final Requirements requirements;
    private final ShadingDecoder shading;
    private long draws;
    private long primitives;

    public DrawDecoder(Config config, Precision precision, Framebuffer target) {
        this.precision = precision;
        this.target = target;
        limits = new GeometryLimits(config);
        fragmentLimits = new FragmentLimits(config);
        requirements = new Requirements(config);
        shading = new ShadingDecoder(config, precision, target);
        earlyZ = config.get(BackEndSettings.EARLY_Z);
    }

    public DrawState decode(Draw draw) {
        DrawState state =
                new DrawState(draw, draws++, primitives, precision, target, shading.decode(draw.fragment()), earlyZ);
        limits.check(state);
        fragmentLimits.check(state);
        primitives += draw.geometry().primitiveCount();
        return state;
    }

    /** Refuses a write that the design cannot make, as {@link #decode} refuses such a draw. */
    public void check(TextureWrite write) {
        requirements.check(write);
    }
}

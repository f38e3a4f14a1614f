package rastersim.datapath;

import rastersim.command.Draw;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.datapath.vertex.GeometryLimits;

/** Decodes a workload's draws in order, and numbers them and their primitives. */
public final class DrawDecoder {
    private final Precision precision;
    private final Framebuffer target;
    private final boolean earlyZ;
    private final GeometryLimits limits;
    private long draws;
    private long primitives;

    public DrawDecoder(Config config, Precision precision, Framebuffer target) {
        this.precision = precision;
        this.target = target;
        limits = new GeometryLimits(config);
        earlyZ = config.get(BackEndSettings.EARLY_Z);
    }

    public DrawState decode(Draw draw) {
        DrawState state = new DrawState(draw, draws++, primitives, precision, target, earlyZ);
        limits.check(state);
        primitives += draw.geometry().primitiveCount();
        return state;
    }
}

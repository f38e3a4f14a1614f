package rastersim.datapath;

import rastersim.command.Draw;
import rastersim.config.BackEndSettings;
import rastersim.config.Config;

/** Decodes a workload's draws in order, and numbers them and their primitives. */
public final class DrawDecoder {
    private final Precision precision;
    private final Framebuffer target;
    private final boolean earlyZ;
    private long draws;
    private long primitives;

    public DrawDecoder(Config config, Precision precision, Framebuffer target) {
        this.precision = precision;
        this.target = target;
        earlyZ = config.get(BackEndSettings.EARLY_Z);
    }

    public DrawState decode(Draw draw) {
        DrawState state = new DrawState(draw, draws++, primitives, precision, target, earlyZ);
        primitives += draw.geometry().primitiveCount();
        return state;
    }
}

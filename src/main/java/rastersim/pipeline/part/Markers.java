package rastersim.pipeline.part;

import rastersim.clock.Clock;
import rastersim.clock.DelayedCount;
import rastersim.clock.path.Cause;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.HazardPolicy;
import rastersim.config.Choices.ReleasePoint;
import rastersim.config.Config;
import rastersim.config.FrontEndSettings;
import rastersim.config.Setting;
import rastersim.config.Settings;

/** What the markers in one back end have passed: the stage that releases parameters, and the end of the ROP. */
public final class Markers {
    private final ReleasePoint release;
    private final DelayedCount released;
    private final DelayedCount retired;

    Markers(Config config, Clock clock) {
        int inRop = config.get(BackEndSettings.ROP_LATENCY);
        release = config.get(FrontEndSettings.RELEASE);
        released = new DelayedCount(
                clock,
                config.get(FrontEndSettings.RELEASE_CYCLES) + (release == ReleasePoint.ROP ? inRop : 0),
                delay(clock, FrontEndSettings.RELEASE_CYCLES),
                "a set of parameters to be released");
        retired = new DelayedCount(
                clock,
                inRop + config.get(FrontEndSettings.DRAIN_CYCLES),
                delay(clock, FrontEndSettings.DRAIN_CYCLES),
                "the back end to drain");
    }

    private static Cause delay(Clock clock, Setting<Integer> cycles) {
        return clock.paths().cause(Cause.Kind.HAZARD, "", cycles.key());
    }

    /** Whether every primitive has a marker behind it. */
    public static boolean followEachPrimitive(Config config) {
        return config.get(FrontEndSettings.PARAMETER_SETS) > 0 || config.get(Settings.HAZARDS) == HazardPolicy.DRAIN;
    }

    /** Notes a command that has left a stage, or has entered the ROP, if it is a marker. Returns whether it is. */
    public boolean note(Packet<?> command, ReleasePoint stage) {
        if (command.kind() != Packet.Kind.MARKER) return false;
        if (stage == release) released.add();
        if (stage == ReleasePoint.ROP) retired.add();
        return true;
    }

    public boolean haveReleased(long count) {
        return released.hasReached(count);
    }

    public boolean haveRetired(long count) {
        return retired.hasReached(count);
    }
}

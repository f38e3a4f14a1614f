package rastersim.config;

import rastersim.config.Choices.HostWork;
import rastersim.config.Choices.ReleasePoint;

/** A host that does the geometry, its command port, and what it takes to start a primitive or to change state. */
public final class FrontEndSettings {
    static final SettingList DECLARED = new SettingList();
    private static final int MAX_HOST_CYCLES = 1_000_000;

    public static final Setting<Integer> COMMAND_FIFO =
            DECLARED.fifo("command", "primitives from a host that does the geometry");
    public static final Setting<Integer> DISPATCH_FIFO =
            DECLARED.fifo("dispatch", "set-up primitives, where starting one can have to wait");

    public static final Setting<HostWork> HOST_WORK = DECLARED.choice(
            "host.geometry", HostWork.OFF, "Software transforms, lights, clips and culls; or does setup as well");
    public static final Setting<Integer> HOST_VERTEX_CYCLES =
            DECLARED.range("host.vertex_cycles", 0, 0, MAX_HOST_CYCLES, "cycles", "The host's time per vertex");
    public static final Setting<Integer> HOST_TRIANGLE_CYCLES = DECLARED.range(
            "host.triangle_cycles", 0, 0, MAX_HOST_CYCLES, "cycles", "The host's time per primitive, culled or not");

    public static final Setting<Integer> PORT_BITS =
            DECLARED.range("command.port_bits", 32, 1, 8192, "bits", "From the host: a word, which takes a cycle");
    public static final Setting<Integer> TRIANGLE_BITS = DECLARED.range(
            "command.triangle_bits",
            0,
            0,
            65_536,
            "bits",
            "From the host: a primitive, after its header word; 0 for the model's own format");

    public static final Setting<Integer> PARAMETER_SETS = DECLARED.range(
            "dispatch.parameter_sets",
            0,
            0,
            256,
            "primitives",
            "Whose parameters can be held at once; with 0 only the FIFOs limit that");
    public static final Setting<ReleasePoint> RELEASE = DECLARED.choice(
            "dispatch.release", ReleasePoint.FRAGMENT, "A set is free when its last fragment has left this stage");
    public static final Setting<Integer> RELEASE_CYCLES =
            DECLARED.cycles("dispatch.release_cycles", 1, "From then until the set can be loaded again");
    public static final Setting<Integer> STATE_CYCLES =
            DECLARED.range("dispatch.state_cycles", 0, 0, 1024, "cycles", "Per state register that a draw changes");
    public static final Setting<Boolean> STATE_DRAIN =
            DECLARED.flag("dispatch.state_drain", false, "A change of state waits for the back ends to be empty");
    public static final Setting<Integer> DRAIN_CYCLES = DECLARED.cycles(
            "dispatch.drain_cycles", 1, "From the last write of the ROP until work that waited for it can start");
    public static final Setting<Integer> DISPATCH_LATENCY = DECLARED.latency("dispatch", 1);

    private FrontEndSettings() {}
}

package rastersim.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rastersim.command.Recording;
import rastersim.config.Config;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.Simulation;
import rastersim.pipeline.netlist.Netlist;
import rastersim.pipeline.replay.Replayer;
import rastersim.pipeline.replay.TapeLibrary;
import rastersim.workload.Workload;

/** A workload under study: read once, when first needed, and then simulated any number of times. */
public final class Subject {
    private final String name;
    private final Workload workload;
    private final Consumer<String> warnings;
    private final TapeLibrary tapes;
    private @Nullable Recording recording;
    private @Nullable Replayer replayer;

    public Subject(String name, Workload workload, Consumer<String> warnings) {
        this(name, workload, warnings, new TapeLibrary());
    }

    private Subject(String name, Workload workload, Consumer<String> warnings, TapeLibrary tapes) {
        this.tapes = tapes;
        this.name = name;
        this.workload = workload;
        this.warnings = warnings;
    }

    /** Workloads that share a name become "name", "name-2", ... */
    public static List<Subject> of(List<Workload> workloads, Consumer<String> warnings) {
        List<String> names = new ArrayList<>();
        List<Subject> subjects = new ArrayList<>();
        TapeLibrary tapes = new TapeLibrary();
        for (Workload workload : workloads) {
            String name = workload.name();
            for (int copy = 2; names.contains(name); copy++) name = workload.name() + "-" + copy;
            names.add(name);
            subjects.add(new Subject(name, workload, warnings, tapes));
        }
        return subjects;
    }

    public String name() {
        return name;
    }

    public synchronized Recording recording() {
        if (recording == null) recording = Recording.of(workload.open(warnings));
        return recording;
    }

    /** Reads the workload, and refuses a design that cannot draw it. */
    public void check(Config config) {
        Simulation.check(config, recording().size());
    }

    /** A design as it is wired for this workload's frame size. Nothing is run. */
    public Netlist netlist(Config config) {
        return new Simulation(config, recording().replay()).netlist();
    }

    /** Gives all that a full run would, but computes only what no earlier call has. */
    public RunResult simulate(Config config) {
        return replayer().run(config);
    }

    private synchronized Replayer replayer() {
        if (replayer == null) replayer = new Replayer(recording(), tapes);
        return replayer;
    }
}

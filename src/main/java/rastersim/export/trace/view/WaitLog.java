package rastersim.export.trace.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.clock.Signal;
import rastersim.clock.Stage;
import rastersim.export.trace.watch.Recorder;
import rastersim.pipeline.Simulation;
import rastersim.pipeline.netlist.Block;

/** What each stage that is not busy waits for, and which stage will give that. */
final class WaitLog implements Recorder {
    private static final int NOTHING = -1;

    /**
     * Something to wait for.
     *
     * @param text completes "waits for ..."
     * @param fifo the FIFO that it is about, or empty; for any other wait the track {@code giver.N} names a stage
     * @param room whether that FIFO is full, and not empty
     */
    record Awaited(String text, String fifo, boolean room) {}

    /** The stage that next raises a signal. */
    private static final class Giver {
        final Track track;
        long lastRaised = -1;

        Giver(Track track) {
            this.track = track;
        }
    }

    private final Simulation simulation;
    private final Tape tape;
    private final List<Awaited> awaited = new ArrayList<>();
    private final IdentityHashMap<Signal, Integer> numbers = new IdentityHashMap<>();
    private final Map<Signal, Giver> givers = new LinkedHashMap<>();
    private final Track[] waits;
    private final long[] lastAsked;

    WaitLog(Simulation simulation, Tape tape) {
        this.simulation = simulation;
        this.tape = tape;
        waits = simulation.stages().stream()
                .map(stage -> new Track(tape, "wait." + stage.name(), NOTHING))
                .toArray(Track[]::new);
        lastAsked = new long[waits.length];
        Arrays.fill(lastAsked, -1);
        for (Fifo<?> fifo : simulation.fifos()) {
            add(fifo.item(), new Awaited(fifo.item().description(), fifo.name(), false));
            add(fifo.room(), new Awaited(fifo.room().description(), fifo.name(), true));
        }
    }

    List<Awaited> awaited() {
        return awaited;
    }

    private int add(Signal signal, Awaited what) {
        numbers.put(signal, awaited.size());
        awaited.add(what);
        return awaited.size() - 1;
    }

    /** A stage gives up at the first thing that it cannot do without, so the last that it asks for is its reason. */
    @Override
    public void waits(long cycle, Signal signal) {
        if (simulation.acting().role() == Block.Role.MEMORY) return;
        Integer number = numbers.get(signal);
        if (number == null) {
            number = add(signal, new Awaited(signal.description(), "", false));
            givers.put(signal, new Giver(new Track(tape, "giver." + number, NOTHING)));
        }
        waits[simulation.actingPlace()].set(cycle, number);
        lastAsked[simulation.actingPlace()] = cycle;
    }

    @Override
    public void stageChanged(long cycle, Stage stage, Activity activity) {
        int place = simulation.actingPlace();
        if (activity != Activity.BUSY && lastAsked[place] != cycle) waits[place].set(cycle, NOTHING);
    }

    @Override
    public void raised(long cycle, Signal signal) {
        Giver giver = givers.get(signal);
        if (giver == null) return;
        giver.track.set(giver.lastRaised + 1, simulation.actingPlace());
        giver.lastRaised = cycle;
    }

    @Override
    public void finish(long cycles) {
        for (Track track : waits) track.flush();
        givers.values().forEach(giver -> giver.track.flush());
    }
}

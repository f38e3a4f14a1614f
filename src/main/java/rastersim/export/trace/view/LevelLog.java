package rastersim.export.trace.view;

import rastersim.export.trace.watch.Wires;

/** Each stage's state and each FIFO's occupancy. As it sees every cycle complete, it also ends the window. */
final class LevelLog implements Wires.Reader {
    private final Wires wires;
    private final Tape tape;
    private final Track[] states;
    private final Track[] occupancies;

    LevelLog(Wires wires, Tape tape) {
        this.wires = wires;
        this.tape = tape;
        states = wires.stages.stream()
                .map(stage -> new Track(tape, "state." + stage.name(), 0))
                .toArray(Track[]::new);
        occupancies = wires.fifos.stream()
                .map(fifo -> new Track(tape, "fifo." + fifo.name(), 0))
                .toArray(Track[]::new);
    }

    @Override
    public void sample(long cycle) {
        if (cycle >= tape.to()) return;
        tape.cutIfFull(cycle);
        for (int i = 0; i < states.length; i++) states[i].set(cycle, wires.activity[i].ordinal());
        for (int i = 0; i < occupancies.length; i++) occupancies[i].set(cycle, wires.occupancy[i]);
    }

    @Override
    public void end(long cycle) {
        tape.endBefore(cycle);
        for (Track track : states) track.flush();
        for (Track track : occupancies) track.flush();
    }
}

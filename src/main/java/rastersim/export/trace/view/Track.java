package rastersim.export.trace.view;

/** A value over time, as two columns of its changes. The last value that it is given in a cycle counts. */
final class Track {
    private final Tape tape;
    private final Tape.Column cycles;
    private final Tape.Column values;
    private long since;
    private int value;
    private int written = Integer.MIN_VALUE;

    Track(Tape tape, String name, int first) {
        this.tape = tape;
        cycles = tape.column(name + ".cycle");
        values = tape.column(name + ".value");
        since = tape.from;
        value = first;
    }

    /** Cycles come in order, and may lie outside the window. */
    void set(long cycle, int next) {
        if (next == value || cycle >= tape.to()) return;
        if (cycle > since) {
            flush();
            since = cycle;
        }
        value = next;
    }

    void flush() {
        if (value == written) return;
        cycles.addCycle(since);
        values.add(value);
        written = value;
    }
}

package rastersim.clock.path;

/** The paths that one stage or client has been on lately, so that others can take over the one of a cycle gone by. */
public final class Trail {
    private final int memory;

    /** A ring. Each is at the cycle from which it was the present one. */
    private final Mark[] marks;

    private int newest;

    /** It is asked about that many cycles back, at the most. */
    Trail(PathTracker paths, int memory) {
        this.memory = memory;
        marks = paths.ring(memory + 1);
        marks[0].dueAt = Mark.KEPT;
    }

    public Mark present() {
        return marks[newest];
    }

    /** Returns the mark of a new present path, which has yet to be put on one. */
    public Mark turn(long now) {
        marks[newest].dueAt = now + memory;
        newest = (newest + 1) & (marks.length - 1);
        Mark mark = marks[newest];
        mark.leftAt = now;
        mark.dueAt = Mark.KEPT;
        return mark;
    }

    Mark at(long cycle) {
        int at = newest;
        while (marks[at].leftAt > cycle) at = (at - 1) & (marks.length - 1);
        return marks[at];
    }
}

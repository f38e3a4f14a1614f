package rastersim.clock.path;

/**
 * Something that cycles of the critical path are charged to.
 *
 * @param number its place among all the causes of one clock
 * @param owner a stage, a FIFO or a client of memory, as the kind says
 * @param setting the key that gives the room or the delay, where the owner does not tell; otherwise empty
 */
public record Cause(int number, Kind kind, String owner, String setting) {
    /** What the owner was doing. */
    public enum Kind {
        /** A stage works. */
        WORK,
        /** Memory's port works, while a client's request has it or waits for it. */
        PORT,
        /** A result is on its way through its stage and into a FIFO. */
        LATENCY,
        /** A FIFO has been full, and takes a cycle to offer the slot that was popped. */
        FIFO,
        /** The same for anything else of which a stage or a client has only so many. */
        ROOM,
        /** A client's data is on its way from memory. */
        MISS,
        /** A stage waits for earlier work, to keep results in order. */
        HAZARD,
        /** A stage waits out a time of its own. */
        PAUSE
    }
}

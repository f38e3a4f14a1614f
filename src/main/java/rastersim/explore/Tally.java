package rastersim.explore;

/** Counts finished runs, from any thread, and passes the count on in order. */
public final class Tally {
    private final Progress progress;
    private final long total;
    private long done;

    public Tally(Progress progress, long done, long total) {
        this.progress = progress;
        this.total = total;
        this.done = done;
        progress.update(done, total);
    }

    public synchronized void add() {
        progress.update(++done, total);
    }
}

package rastersim.explore;

/** Counts finished runs, from any thread, and passes the count on in order. */
public final class RunCounter {
    private final ProgressListener progress;
    private final long total;
    private long done;

    public RunCounter(ProgressListener progress, long done, long total) {
        this.progress = progress;
        this.total = total;
        this.done = done;
        progress.update(done, total);
    }

    public synchronized void add() {
        progress.update(++done, total);
    }
}

package rastersim.explore;

/** Hears how far a long job is. May be called from any thread. */
public interface ProgressListener {
    ProgressListener NONE = (done, total) -> {};

    /** The total of a job whose length is not known. */
    long UNKNOWN = -1;

    /** The first call gives what was done before this job began, which says nothing of its speed. */
    void update(long done, long total);
}

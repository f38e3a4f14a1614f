package rastersim.pipeline.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import rastersim.command.Size;
import rastersim.datapath.Frame;
import rastersim.pipeline.RunResult;

/** One run's use of a set of tracks. Its units take theirs in the order in which the design is wired. */
final class Tape {
    /** The size to give a unit that only plays, and so needs no tables. */
    static final Size NO_FRAME = new Size(1, 1);

    final Findings findings;

    private final List<Track> tracks = new ArrayList<>();
    private final @Nullable Tape recorded;
    private final LongConsumer room;
    private long reserved;

    /** A blank one, which asks for each further number of bytes. */
    Tape(LongConsumer room) {
        this.room = room;
        recorded = null;
        findings = new Findings();
    }

    /** One that plays another. */
    Tape(Tape recorded) {
        this.recorded = recorded;
        room = recorded.room;
        findings = recorded.findings;
    }

    boolean isRecording() {
        return recorded == null;
    }

    Track nextTrack() {
        Track track = recorded == null ? new Track(this::reserve) : new Track(recorded.tracks.get(tracks.size()));
        tracks.add(track);
        return track;
    }

    /** Keeps the run that is recorded, for its last frame and its saturations. */
    void keep(RunResult result) {
        Frame frame = result.lastFrame();
        reserve((long) Integer.BYTES * (frame.color().length + frame.depth().length + frame.shaded().length));
        findings.end(result);
    }

    long bytes() {
        return reserved;
    }

    /** Ends the recording, and returns how many bytes that frees. */
    long trim() {
        long freed = tracks.stream().mapToLong(Track::trim).sum();
        reserved -= freed;
        return freed;
    }

    /** A run that asks other questions than the recorded one has had wrong answers. */
    void checkPlayedOut() {
        if (tracks.stream().allMatch(Track::isPlayedOut)) return;
        throw new IllegalStateException("a replay has strayed from its tape");
    }

    private void reserve(long bytes) {
        room.accept(bytes);
        reserved += bytes;
    }
}

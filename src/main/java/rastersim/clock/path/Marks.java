package rastersim.clock.path;

import java.util.ArrayList;
import java.util.List;

/** All the marks of one clock. */
final class Marks {
    private final List<Mark> kept = new ArrayList<>();
    private final List<MarkRing> rings = new ArrayList<>();
    private final List<Mark> live = new ArrayList<>();

    /** One that no stage waits for. */
    Mark add() {
        Mark mark = new Mark(Mark.NO_CAUSE);
        kept.add(mark);
        return mark;
    }

    void add(MarkRing ring) {
        rings.add(ring);
    }

    /** Those from which somebody may yet go on. The list is reused, so that nothing is allocated. */
    List<Mark> live(long now) {
        live.clear();
        for (int i = 0; i < kept.size(); i++) live.add(kept.get(i));
        for (int i = 0; i < rings.size(); i++) {
            MarkRing ring = rings.get(i);
            for (long at = ring.firstDue(now); at < ring.count(); at++) live.add(ring.mark(at));
        }
        return live;
    }
}

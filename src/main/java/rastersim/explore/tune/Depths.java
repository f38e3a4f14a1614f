package rastersim.explore.tune;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A depth for each FIFO, in the order of {@code fifos.csv}. */
public record Depths(List<Integer> values) {
    public Depths {
        values = List.copyOf(values);
    }

    static Depths uniform(int fifos, int depth) {
        return new Depths(Collections.nCopies(fifos, depth));
    }

    public int get(int fifo) {
        return values.get(fifo);
    }

    Depths with(int fifo, int depth) {
        List<Integer> changed = new ArrayList<>(values);
        changed.set(fifo, depth);
        return new Depths(changed);
    }
}

package rastersim.explore.tune.search;

import java.util.ArrayList;
import java.util.List;

/** A value for each knob. */
public record Candidate(List<Integer> values) {
    public Candidate {
        values = List.copyOf(values);
    }

    public int get(int knob) {
        return values.get(knob);
    }

    public Candidate with(int knob, int value) {
        List<Integer> changed = new ArrayList<>(values);
        changed.set(knob, value);
        return new Candidate(changed);
    }
}

package rastersim.pipeline.netlist;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToLongFunction;

/**
 * The stages or FIFOs of one kind: one if the back ends share it, or else a copy for each.
 *
 * @param places theirs among the netlist's blocks or links, and so among a result's stages or FIFOs
 */
public record Copies(String kind, List<Integer> places) {
    public static List<Copies> ofBlocks(Netlist design) {
        return group(design.blocks(), Block::kind);
    }

    public static List<Copies> ofLinks(Netlist design) {
        return group(design.links(), Link::kind);
    }

    private static <T> List<Copies> group(List<T> parts, Function<T, String> kindOf) {
        Map<String, List<Integer>> places = new LinkedHashMap<>();
        for (int place = 0; place < parts.size(); place++) {
            places.computeIfAbsent(kindOf.apply(parts.get(place)), kind -> new ArrayList<>())
                    .add(place);
        }
        return places.entrySet().stream()
                .map(each -> new Copies(each.getKey(), List.copyOf(each.getValue())))
                .toList();
    }

    public int count() {
        return places.size();
    }

    public int first() {
        return places.get(0);
    }

    public long sum(IntToLongFunction valueAt) {
        return places.stream().mapToLong(valueAt::applyAsLong).sum();
    }

    /** As in "rop", or "rop x4". */
    public String label() {
        return count() == 1 ? kind : kind + " x" + count();
    }
}

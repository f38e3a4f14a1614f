package rastersim.export.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import rastersim.clock.Fifo;
import rastersim.datapath.Primitive;
import rastersim.datapath.Vertex;
import rastersim.pipeline.Packet;
import rastersim.pipeline.StageName;

/** Copies of the vertices that left the vertex stage and the clipper, kept until setup is done with their primitive. */
final class VertexLog {
    private static final int FEW = 1024;

    private record Copy(long cycle, StageName stage, Vertex[] vertices) {}

    private final List<Fifo<?>> fifos;
    private final Map<Long, List<Copy>> copies = new HashMap<>();
    private int limit = FEW;
    private long inClipper;

    /** @param fifos those from the vertex stage's output to setup's */
    VertexLog(List<Fifo<?>> fifos) {
        this.fifos = fifos;
    }

    void add(long cycle, StageName stage, Primitive primitive) {
        if (copies.size() > limit) prune();
        Vertex[] vertices = Vertex.array(primitive.corners);
        for (int corner = 0; corner < vertices.length; corner++) vertices[corner].set(primitive.vertices[corner]);
        copies.computeIfAbsent(primitive.primitive, number -> new ArrayList<>()).add(new Copy(cycle, stage, vertices));
    }

    /** The clipper has taken a primitive, which may then be in no FIFO for a while. */
    void enteredClipper(long primitive) {
        inClipper = primitive;
    }

    private void prune() {
        Set<Long> live = new HashSet<>(Set.of(inClipper));
        for (Fifo<?> fifo : fifos) {
            fifo.forEachItem(item -> live.add(((Packet<?>) item).work().primitive));
        }
        copies.keySet().retainAll(live);
        limit = 2 * copies.size() + FEW;
    }

    /** Moves to a section all that is known of its primitive from before a cycle. */
    void moveTo(HistorySection section, long primitive, long before) {
        List<Copy> known = copies.getOrDefault(primitive, new ArrayList<>());
        List<String> previous = List.of();
        while (!known.isEmpty() && known.get(0).cycle() < before) {
            Copy copy = known.remove(0);
            List<String> lines = IntStream.range(0, copy.vertices().length)
                    .mapToObj(corner -> "v" + corner + " " + describe(copy.vertices()[corner]))
                    .toList();
            if (lines.equals(previous)) section.note(copy.cycle(), copy.stage(), "unchanged");
            else lines.forEach(line -> section.note(copy.cycle(), copy.stage(), line));
            previous = lines;
        }
    }

    private static String describe(Vertex v) {
        return "xyzw " + v.x + " " + v.y + " " + v.z + " " + v.w + "  exponent " + v.exponent + "  rgba " + v.red + " "
                + v.green + " " + v.blue + " " + v.alpha
                + (v.coordinateCount == 0
                        ? ""
                        : "  coordinates " + Arrays.toString(Arrays.copyOf(v.coordinates, v.coordinateCount)));
    }
}

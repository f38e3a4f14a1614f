package rastersim.export.trace.pixel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import rastersim.datapath.Box;
import rastersim.datapath.Primitive;
import rastersim.datapath.Vertex;
import rastersim.pipeline.Simulation;

/** Copies of the vertices that left the vertex stage and the clipper, kept until setup is done with their primitive. */
final class VertexLog {
    private static final int FEW = 1024;

    private record Copy(Moment moment, Vertex[] vertices, Box viewport) {}

    private final Simulation simulation;
    private final Values values;
    private final Map<Long, List<Copy>> copies = new HashMap<>();
    private int limit = FEW;

    VertexLog(Simulation simulation, Values values) {
        this.values = values;
        this.simulation = simulation;
    }

    void add(Moment moment, Primitive primitive) {
        if (copies.size() > limit) prune();
        Vertex[] vertices = Vertex.array(primitive.corners);
        for (int corner = 0; corner < vertices.length; corner++) vertices[corner].set(primitive.vertices[corner]);
        copies.computeIfAbsent(primitive.primitive, number -> new ArrayList<>())
                .add(new Copy(moment, vertices, primitive.state.viewport));
    }

    private void prune() {
        copies.keySet().retainAll(simulation.primitivesInFlight().boxed().collect(Collectors.toSet()));
        limit = 2 * copies.size() + FEW;
    }

    /** Moves to a section all that is known of its primitive from before a cycle. */
    void moveTo(HistorySection section, long primitive, long before) {
        List<Copy> known = copies.getOrDefault(primitive, new ArrayList<>());
        List<String> previous = List.of();
        while (!known.isEmpty() && known.get(0).moment().cycle() < before) {
            Copy copy = known.remove(0);
            List<String> lines = describe(copy);
            if (lines.equals(previous)) section.note(copy.moment(), "unchanged");
            else lines.forEach(line -> section.note(copy.moment(), line));
            previous = lines;
        }
    }

    private List<String> describe(Copy copy) {
        List<String> lines = new ArrayList<>();
        for (int corner = 0; corner < copy.vertices().length; corner++) {
            String margin = "v" + corner + " ";
            for (String line : values.vertex(copy.vertices()[corner], copy.viewport())) {
                lines.add(margin + line);
                margin = " ".repeat(margin.length());
            }
        }
        return lines;
    }
}

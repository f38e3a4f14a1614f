package rastersim.workload.gl.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rastersim.command.Slots;
import rastersim.command.Topology;
import rastersim.workload.driver.Batch;
import rastersim.workload.driver.VertexArrays;
import rastersim.workload.gl.arrays.IndexedVertices;
import rastersim.workload.gl.state.vertex.CurrentValues;

/**
 * A display list's run from a begin to an end, put together once. It then has one address, as a driver would give it.
 *
 * @param lastValues the current values that the run leaves behind
 */
record StoredDraw(Topology topology, IndexedVertices vertices, List<Immediate.SetAttribute> lastValues)
        implements Step {
    @Override
    public void run(Context gl) {
        gl.immediate.requireOutside();
        gl.draw(topology, vertices.vertices().count(), () -> vertices);
        for (Step value : lastValues) value.run(gl);
    }

    /** The same commands, with a stored draw for each run that can be one. */
    static List<Step> replaceRuns(List<Step> steps) {
        List<Step> replaced = new ArrayList<>();
        int at = 0;
        while (at < steps.size()) {
            int end = at + 1;
            StoredDraw draw = null;
            if (steps.get(at) instanceof Immediate.Begin begin) {
                List<Immediate.SetAttribute> run = new ArrayList<>();
                while (end < steps.size() && steps.get(end) instanceof Immediate.SetAttribute value) {
                    run.add(value);
                    end++;
                }
                if (end < steps.size() && steps.get(end++).equals(Immediate.END)) draw = of(begin.topology(), run);
            }
            replaced.add(draw != null ? draw : steps.get(at));
            at = draw != null ? end : at + 1;
        }
        return List.copyOf(replaced);
    }

    /** Null where some vertices would take a value that is current when the list is called, and others not. */
    private static @Nullable StoredDraw of(Topology topology, List<Immediate.SetAttribute> run) {
        List<VertexArrays> parts = new ArrayList<>();
        Batch batch = new Batch(topology, new CurrentValues(), (sent, arrays) -> parts.add(arrays));
        Map<Integer, Immediate.SetAttribute> last = new TreeMap<>();
        boolean started = false;
        for (Immediate.SetAttribute value : run) {
            if (value.slot() == Slots.POSITION) started = true;
            else if (last.put(value.slot(), value) == null && started) {
                return null;
            }
            batch.set(value.slot(), value.x(), value.y(), value.z(), value.w());
        }
        if (!parts.isEmpty()) return null;
        batch.end();
        return parts.isEmpty()
                ? null
                : new StoredDraw(topology, new IndexedVertices(parts.get(0), null), List.copyOf(last.values()));
    }
}

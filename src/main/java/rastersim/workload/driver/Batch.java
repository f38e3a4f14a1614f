package rastersim.workload.driver;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.joml.Vector4dc;
import rastersim.command.Slots;
import rastersim.command.Topology;
import rastersim.workload.gl.state.vertex.CurrentValues;

/** The vertices between a begin and an end. A long run is sent as several draws that make the same primitives. */
public final class Batch {
    /** A multiple of 12, so that a draw ends on a whole primitive, and a strip keeps its parity. */
    static final int MAX_VERTICES = 65_532;

    private final Topology topology;
    private final CurrentValues current;
    private final BiConsumer<Topology, VertexArrays> draws;
    private Vertices vertices = new Vertices();

    /** A loop has been drawn in part. Its first vertex is still the first that is kept. */
    private boolean loopIsOpen;

    private long count;

    public Batch(Topology topology, CurrentValues current, BiConsumer<Topology, VertexArrays> draws) {
        this.topology = topology;
        this.current = current;
        this.draws = draws;
    }

    /** Changes a current value for the vertices that follow; a position adds a vertex. */
    public void set(int slot, double x, double y, double z, double w) {
        if (slot != Slots.POSITION) {
            vertices.keep(slot, current);
            current.set(slot, x, y, z, w);
            return;
        }
        if (vertices.size() == MAX_VERTICES) flush();
        vertices.add(x, y, z, w, current);
        count++;
    }

    /** Changes a current value, for the vertices that have not been sent too. */
    public void setThroughout(int slot, Vector4dc value) {
        vertices.forget(slot);
        current.set(slot, value.x(), value.y(), value.z(), value.w());
    }

    /** Sends what is left, and returns the number of last vertices that complete no primitive. */
    public int end() {
        if (loopIsOpen) sendStrip(IntStream.concat(IntStream.range(1, vertices.size()), IntStream.of(0)));
        else if (topology.primitives(vertices.size()) > 0) {
            draws.accept(topology, vertices.toArrays());
        }
        return (int) (topology.primitives((int) Math.min(count, 4)) == 0 ? count : count % group());
    }

    /** Sends the whole primitives so far, and returns whether any vertex stays for the next ones. */
    public boolean flush() {
        int size = vertices.size();
        if (topology.primitives(size) == 0) return size > 0;
        if (topology == Topology.LINE_LOOP) sendStrip(IntStream.range(loopIsOpen ? 1 : 0, size));
        else draws.accept(topology, vertices.toArrays());
        loopIsOpen = topology == Topology.LINE_LOOP;
        vertices = vertices.pick(carried(size));
        return vertices.size() > 0;
    }

    private int[] carried(int size) {
        int whole = size - size % group();
        return switch (topology) {
            case POINTS, LINES, TRIANGLES, QUADS -> IntStream.range(whole, size).toArray();
            case QUAD_STRIP -> IntStream.range(whole - 2, size).toArray();
            case LINE_STRIP -> new int[] {size - 1};
            case LINE_LOOP, TRIANGLE_FAN, POLYGON -> new int[] {0, size - 1};
            // A triangle of no area keeps the parity.
            case TRIANGLE_STRIP ->
                size % 2 == 0 ? new int[] {size - 2, size - 1} : new int[] {size - 2, size - 2, size - 1};
        };
    }

    /** The vertices that each further primitive, or quad, takes. */
    private int group() {
        return switch (topology) {
            case LINES, QUAD_STRIP -> 2;
            case TRIANGLES -> 3;
            case QUADS -> 4;
            default -> 1;
        };
    }

    private void sendStrip(IntStream order) {
        draws.accept(Topology.LINE_STRIP, vertices.pick(order.toArray()).toArrays());
    }
}

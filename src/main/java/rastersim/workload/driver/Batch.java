package rastersim.workload.driver;

import rastersim.command.Origin;
import rastersim.command.Topology;

/** The vertices between a begin and an end. A long run is sent as several draws that make the same primitives. */
public final class Batch {
    /** A multiple of 12, so that a draw ends on a whole primitive, and a strip keeps its parity. */
    static final int MAX_VERTICES = 65_532;

    private final Driver driver;
    private final Origin origin;
    private final Topology topology;
    private final Vertices first = new Vertices();
    private Vertices vertices = new Vertices();
    private long count;

    Batch(Driver driver, Origin origin, Topology topology) {
        this.driver = driver;
        this.origin = origin;
        this.topology = topology;
    }

    /** Adds a vertex with the driver's current attributes. */
    public void vertex(double[] xyzw) {
        if (vertices.size() == MAX_VERTICES) split();
        vertices.add(xyzw, driver.gl.current);
        if (count++ == 0) first.add(vertices, 0);
    }

    /** Sends what is left, and returns the number of last vertices that complete no primitive. */
    public int end() {
        boolean splitLoop = topology == Topology.LINE_LOOP && count > MAX_VERTICES;
        if (splitLoop) vertices.add(first, 0);
        driver.draw(origin, splitLoop ? Topology.LINE_STRIP : topology, vertices.toArrays(), null);
        int group = switch (topology) {
            case LINES, TRIANGLES -> topology.corners();
            case QUADS -> 4;
            case QUAD_STRIP -> 2;
            default -> 1;
        };
        return (int) (topology.primitives((int) Math.min(count, 4)) == 0 ? count : count % group);
    }

    private void split() {
        driver.draw(origin, topology == Topology.LINE_LOOP ? Topology.LINE_STRIP : topology, vertices.toArrays(), null);
        Vertices carried = new Vertices();
        switch (topology) {
            case POINTS, LINES, TRIANGLES, QUADS -> {}
            case LINE_STRIP, LINE_LOOP -> carried.add(vertices, MAX_VERTICES - 1);
            case TRIANGLE_STRIP, QUAD_STRIP, TRIANGLE_FAN, POLYGON -> {
                boolean fan = topology == Topology.TRIANGLE_FAN || topology == Topology.POLYGON;
                carried.add(vertices, fan ? 0 : MAX_VERTICES - 2);
                carried.add(vertices, MAX_VERTICES - 1);
            }
        }
        vertices = carried;
    }
}

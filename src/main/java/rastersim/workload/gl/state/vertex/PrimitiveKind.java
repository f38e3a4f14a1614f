package rastersim.workload.gl.state.vertex;

/** How vertices join, in the order of OpenGL's numbers. */
public enum PrimitiveKind {
    POINTS,
    LINES,
    LINE_LOOP,
    LINE_STRIP,
    TRIANGLES,
    TRIANGLE_STRIP,
    TRIANGLE_FAN,
    QUADS,
    QUAD_STRIP,
    POLYGON;

    /** How many of that many vertices belong to whole primitives. */
    public int used(int vertices) {
        return switch (this) {
            case POINTS -> vertices;
            case LINES -> vertices & ~1;
            case LINE_LOOP, LINE_STRIP -> vertices < 2 ? 0 : vertices;
            case TRIANGLES -> vertices - vertices % 3;
            case TRIANGLE_STRIP, TRIANGLE_FAN, POLYGON -> vertices < 3 ? 0 : vertices;
            case QUADS -> vertices & ~3;
            case QUAD_STRIP -> vertices < 4 ? 0 : vertices & ~1;
        };
    }
}

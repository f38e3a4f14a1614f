package rastersim.command;

/** How a draw's vertices join into primitives. */
public enum Topology {
    POINTS(1),
    LINES(2),
    LINE_STRIP(2),
    LINE_LOOP(2),
    TRIANGLES(3),
    TRIANGLE_STRIP(3),
    TRIANGLE_FAN(3);

    private final int corners;

    Topology(int corners) {
        this.corners = corners;
    }

    /** Vertices per primitive. */
    public int corners() {
        return corners;
    }

    /** How many whole primitives that many vertices make. */
    public int primitives(int vertices) {
        if (vertices < corners) return 0;
        return switch (this) {
            case POINTS, LINES, TRIANGLES -> vertices / corners;
            case LINE_STRIP, TRIANGLE_STRIP, TRIANGLE_FAN -> vertices - corners + 1;
            case LINE_LOOP -> vertices;
        };
    }

    /** Which of the draw's vertices is a primitive's corner. The last corner gives the flat colour. */
    public int element(int primitive, int corner, int vertices) {
        return switch (this) {
            case POINTS, LINES, TRIANGLES -> primitive * corners + corner;
            case LINE_STRIP -> primitive + corner;
            case LINE_LOOP -> (primitive + corner) % vertices;
            case TRIANGLE_STRIP -> primitive + (corner == 2 ? 2 : corner ^ (primitive & 1));
            case TRIANGLE_FAN -> corner == 0 ? 0 : primitive + corner;
        };
    }
}

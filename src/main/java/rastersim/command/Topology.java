package rastersim.command;

/** How a draw's vertices join into primitives. Quads and polygons are drawn as triangles. */
public enum Topology {
    POINTS(1),
    LINES(2),
    LINE_STRIP(2),
    LINE_LOOP(2),
    TRIANGLES(3),
    TRIANGLE_STRIP(3),
    TRIANGLE_FAN(3),
    QUADS(3),
    QUAD_STRIP(3),
    POLYGON(3);

    private static final int[] QUAD_CORNERS = {0, 1, 3, 1, 2, 3};
    private static final int[] QUAD_STRIP_CORNERS = {2, 0, 3, 0, 1, 3};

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
            case LINE_STRIP, TRIANGLE_STRIP, TRIANGLE_FAN, POLYGON -> vertices - corners + 1;
            case LINE_LOOP -> vertices;
            case QUADS -> vertices / 4 * 2;
            case QUAD_STRIP -> (vertices & -2) - 2;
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
            case QUADS -> 2 * (primitive & -2) + QUAD_CORNERS[3 * (primitive & 1) + corner];
            case QUAD_STRIP -> (primitive & -2) + QUAD_STRIP_CORNERS[3 * (primitive & 1) + corner];
            case POLYGON -> corner == 2 ? 0 : primitive + corner + 1;
        };
    }

    /** A bit for each corner of a triangle at which an edge starts that is no diagonal of a quad or polygon. */
    int outline(int triangle, int vertices) {
        return switch (this) {
            case QUADS, QUAD_STRIP -> (triangle & 1) == 0 ? 0b101 : 0b011;
            case POLYGON -> 0b001 | (triangle == vertices - 3 ? 0b010 : 0) | (triangle == 0 ? 0b100 : 0);
            default -> 0b111;
        };
    }

    /** Numbers the lines, strips and polygons that primitives belong to. A line stipple starts anew with each. */
    public int figure(int primitive) {
        return switch (this) {
            case LINE_STRIP, LINE_LOOP, POLYGON -> 0;
            case QUADS, QUAD_STRIP -> primitive / 2;
            default -> primitive;
        };
    }

    /** Strips and fans ignore edge flags. */
    boolean hasEdgeFlags() {
        return this == TRIANGLES || this == QUADS || this == POLYGON;
    }
}

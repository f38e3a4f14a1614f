package rastersim.datapath;

/** A primitive as setup hands it on: the samples of a box at which no edge function is negative, and its planes. */
public final class Shape extends Work {
    /** A triangle's three, near, far and six user planes. */
    public static final int MAX_EDGES = 11;

    /** What the edges are. */
    public enum Kind {
        /** The edge from the top vertex to the bottom one, the edge above the middle vertex, the edge below it. */
        TRIANGLE,
        /** Any number, in no order. */
        CONVEX,
        /** The two sides of a band around the line, inside which a line algorithm picks the samples. */
        LINE
    }

    /** The fraction bits of a smooth line's direction. */
    public static final int DIRECTION_BITS = 24;

    public Kind kind = Kind.TRIANGLE;

    /** 1 for a point, 2 for a line and 3 for a filled triangle. */
    public int corners;

    public final Box box = new Box();

    /** What a serpentine walker searches: a triangle's pixels out to those that hold its vertices, or else the box. */
    public final Box reach = new Box();

    /** The sample from which edges and planes count. */
    public int originX;

    public int originY;

    public int edgeCount;
    public final Plane[] edges = Plane.array(MAX_EDGES);

    /** Of a triangle: the first row whose centres are not above the middle vertex. */
    public int middleRow;

    /** In window coordinates: a line's ends, or a disc's centre and the right end of its diameter. */
    public int startX;

    public int startY;
    public int endX;
    public int endY;

    /** Of a smooth line: the unit vector from its start to its end. */
    public int directionX;

    public int directionY;

    /** Of a stippled line: how many pixels into the pattern it starts. */
    public int stippleStart;

    /** Q.40. */
    public final Plane depth = new Plane();

    /** The vertices' range of depth, in the buffer's format. */
    public long minDepth;

    public long maxDepth;

    public final AttributePlanes attributes = new AttributePlanes();

    /** Keeps only the part in an area. */
    public void cutTo(Box area) {
        box.intersect(area);
        reach.intersect(area);
    }

    public void set(Shape other) {
        comeFrom(other);
        kind = other.kind;
        corners = other.corners;
        box.set(other.box);
        reach.set(other.reach);
        originX = other.originX;
        originY = other.originY;
        edgeCount = other.edgeCount;
        for (int i = 0; i < edgeCount; i++) edges[i].set(other.edges[i]);
        middleRow = other.middleRow;
        startX = other.startX;
        startY = other.startY;
        endX = other.endX;
        endY = other.endY;
        directionX = other.directionX;
        directionY = other.directionY;
        stippleStart = other.stippleStart;
        depth.set(other.depth);
        minDepth = other.minDepth;
        maxDepth = other.maxDepth;
        attributes.set(other.attributes);
    }
}

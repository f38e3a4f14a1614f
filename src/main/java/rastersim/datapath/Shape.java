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

    public Kind kind = Kind.TRIANGLE;
    public final Box box = new Box();

    /** The sample from which edges and planes count. */
    public int originX;

    public int originY;

    public int edgeCount;
    public final Plane[] edges = Plane.array(MAX_EDGES);

    /** Of a triangle: the first row whose centres are not above the middle vertex. */
    public int middleRow;

    /** Of a line: its ends in window coordinates. */
    public int startX;

    public int startY;
    public int endX;
    public int endY;

    /** Q.40. */
    public final Plane depth = new Plane();

    /** The vertices' range of depth, in the buffer's format. */
    public long minDepth;

    public long maxDepth;

    public final AttributePlanes attributes = new AttributePlanes();

    public void set(Shape other) {
        comeFrom(other);
        kind = other.kind;
        box.set(other.box);
        originX = other.originX;
        originY = other.originY;
        edgeCount = other.edgeCount;
        for (int i = 0; i < edgeCount; i++) edges[i].set(other.edges[i]);
        middleRow = other.middleRow;
        startX = other.startX;
        startY = other.startY;
        endX = other.endX;
        endY = other.endY;
        depth.set(other.depth);
        minDepth = other.minDepth;
        maxDepth = other.maxDepth;
        attributes.set(other.attributes);
    }
}

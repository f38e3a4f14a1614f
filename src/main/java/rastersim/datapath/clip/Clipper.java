package rastersim.datapath.clip;

import rastersim.config.Choices.ClipperMode;
import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Vertex;
import rastersim.datapath.Work;

/** Sutherland-Hodgman clipping, a plane at a time, and then the polygon as a fan of triangles. */
public class Clipper {
    /** What to do with a primitive. */
    public enum Verdict {
        ACCEPT,
        REJECT,
        CUT
    }

    /** A plane adds one corner to a convex polygon; the rest is room for polygons that rounding has bent. */
    private static final int MAX_CORNERS = 32;

    private final ClipPlanes planes;
    private final EdgeCutter cutter;
    private final int cutTriangles;
    private final Primitive origin = new Primitive();
    private Vertex[] polygon = Vertex.array(MAX_CORNERS);
    private Vertex[] cut = Vertex.array(MAX_CORNERS);
    private int corners;
    /** As {@link Primitive#outline}, for the polygon. */
    private int outline;

    private int pendingPlanes;
    private int piecesTaken;

    public Clipper(Precision precision, ClipperMode mode) {
        planes = new ClipPlanes(precision);
        cutter = new EdgeCutter(precision);
        cutTriangles = switch (mode) {
            case FRUSTUM -> ClipPlanes.OTHERS | ClipPlanes.SIDES;
            case GUARD_BAND -> ClipPlanes.OTHERS | ClipPlanes.GUARD_BAND;
            case HOMOGENEOUS -> 0;
        };
    }

    /** After {@code CUT} the clipper holds a copy, for {@link #cutNextPlane} and then {@link #takePiece}. */
    public Verdict classify(Primitive primitive) {
        int outsideAny = 0;
        int outsideAll = -1;
        for (int corner = 0; corner < primitive.corners; corner++) {
            int outside = planes.outside(primitive.state, primitive.vertices[corner]);
            outsideAny |= outside;
            outsideAll &= outside;
        }
        if (outsideAll != 0) return Verdict.REJECT;
        // A line algorithm leaves out the last pixel, so a line cut at the viewport's edge would stop short of it.
        boolean filled = primitive.corners == 3 && !primitive.state.outlines;
        pendingPlanes = outsideAny & (filled ? cutTriangles : ClipPlanes.OTHERS | ClipPlanes.GUARD_BAND);
        primitive.uncutPlanes = outsideAny & ClipPlanes.OTHERS & ~pendingPlanes;
        if (pendingPlanes == 0) return Verdict.ACCEPT;
        origin.comeFrom(primitive);
        origin.corners = primitive.corners;
        corners = primitive.corners;
        outline = primitive.outline;
        piecesTaken = 0;
        for (int corner = 0; corner < corners; corner++) polygon[corner].set(primitive.vertices[corner]);
        return Verdict.CUT;
    }

    /** The primitive being cut. */
    public Work origin() {
        return origin;
    }

    public boolean hasPlanesLeft() {
        return pendingPlanes != 0;
    }

    /** Returns the number of new vertices. */
    public int cutNextPlane() {
        int plane = Integer.numberOfTrailingZeros(pendingPlanes);
        pendingPlanes &= pendingPlanes - 1;
        int kept = 0;
        int made = 0;
        int keptOutline = 0;
        boolean closesOnCrossing = false;
        for (int corner = 0; corner < corners && kept + 2 <= MAX_CORNERS; corner++) {
            Vertex from = polygon[corner];
            Vertex to = polygon[corner + 1 == corners ? 0 : corner + 1];
            long fromDistance = planes.distance(origin.state, plane, from);
            long toDistance = planes.distance(origin.state, plane, to);
            int drawn = outline >> corner & 1;
            if (fromDistance >= 0) {
                keptOutline |= drawn << kept;
                cut[kept++].set(from);
            }
            boolean closesLine = origin.corners == 2 && corner == 1;
            if (fromDistance >= 0 == toDistance >= 0 || closesLine) continue;
            if (fromDistance >= 0) cutter.cut(from, fromDistance, to, toDistance, cut[kept]);
            else cutter.cut(to, toDistance, from, fromDistance, cut[kept]);
            // The new edge along a user's plane is drawn; that along a plane of the frustum is not.
            keptOutline |= (fromDistance < 0 ? drawn : plane >= ClipPlanes.FIRST_USER ? 1 : 0) << kept;
            ClipPlanes.pin(origin.state, plane, cut[kept++]);
            made++;
            closesOnCrossing = corner + 1 == corners && toDistance < 0;
        }
        if (closesOnCrossing) keptOutline = startWithLast(kept, keptOutline);
        Vertex[] spare = polygon;
        polygon = cut;
        cut = spare;
        corners = kept;
        outline = keptOutline;
        if (corners == 0) pendingPlanes = 0;
        return made;
    }

    /**
     * The crossings take the place of the corner that they cut off, also when that was the first. Returns the outline.
     */
    private int startWithLast(int count, int drawn) {
        Vertex last = cut[count - 1];
        System.arraycopy(cut, 0, cut, 1, count - 1);
        cut[0] = last;
        return (drawn << 1 | drawn >>> (count - 1)) & (int) ((1L << count) - 1);
    }

    /** Whether, with no planes left, part of the primitive is still to be taken. */
    public boolean hasPiecesLeft() {
        return origin.corners > 0 && piecesTaken <= corners - origin.corners;
    }

    public void takePiece(Primitive out) {
        out.comeFrom(origin);
        out.corners = origin.corners;
        out.uncutPlanes = 0;
        out.vertices[0].set(polygon[0]);
        for (int corner = 1; corner < out.corners; corner++) out.vertices[corner].set(polygon[piecesTaken + corner]);
        int last = piecesTaken + 2;
        out.outline = (piecesTaken == 0 ? outline & 1 : 0)
                | (outline >> (last - 1) & 1) << 1
                | (last == corners - 1 ? outline >> last & 1 : 0) << 2;
        piecesTaken++;
    }
}

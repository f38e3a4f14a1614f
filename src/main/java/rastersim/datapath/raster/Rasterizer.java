package rastersim.datapath.raster;

import rastersim.command.Size;
import rastersim.config.Choices.LineAlgorithm;
import rastersim.config.Choices.Traversal;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Box;
import rastersim.datapath.Plane;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.fixed.Bits;

/** Walks one shape at a time, a step at a time, and gives each quad that it finds its depths. */
public class Rasterizer {
    private final Walker areas;
    private final Walker lines;
    private final QuadTrimmer trimmer;
    private final int depthShift;
    private final long depthBias;
    private Walker walker;

    /** Whether the shape has no sample, and the walker knows that without a step. */
    private boolean skipped;

    private Shape shape = new Shape();

    public Rasterizer(Traversal traversal, LineAlgorithm algorithm, int tileSize, Size samples, Precision precision) {
        areas = switch (traversal) {
            case EDGE_WALK -> new EdgeWalker(tileSize);
            case BRUTE_FORCE -> new ScanWalker.BruteForce(samples);
            case BOUNDING_BOX -> new ScanWalker.BoundingBox();
            case ZIGZAG -> new ZigzagWalker();
            case HIERARCHICAL -> new DescendingWalker.Hierarchical(tileSize);
            case RECURSIVE -> new DescendingWalker.Recursive(samples);
            case SERPENTINE -> new SerpentineWalker();
            case PIXEL_BOX -> new PixelBoxWalker();
            case PIXEL_EDGE -> new PixelEdgeWalker();
        };
        lines = switch (algorithm) {
            case MIDPOINT -> new MidpointWalker(precision.gridFraction);
            case DDA -> new DdaWalker(precision.gridFraction);
            case PIXEL_WALK -> new CrossingWalker(precision.gridFraction);
            case RECTANGLE, TRIANGLES -> areas;
        };
        if (traversal.byPixel() && lines instanceof LineWalker stepping) stepping.sendSingly();
        walker = areas;
        trimmer = new QuadTrimmer(precision);
        depthShift = Precision.PLANE_DEPTH_FRACTION - precision.depthBits;
        depthBias = precision.rounding.bias(depthShift);
    }

    /** Begins on the part of a shape inside a box. Neither changes until the walk is done. */
    public void start(Shape next, Box box) {
        shape = next;
        walker = next.kind == Shape.Kind.LINE ? lines : areas;
        skipped = box.isEmpty() && !(walker instanceof SerpentineWalker);
        if (!skipped) walker.start(next, box);
    }

    /** Whether starting on this shape took a division, for the slopes of its edges or of its line. */
    public boolean hasDivided() {
        boolean followsEdges = walker instanceof EdgeWalker || walker instanceof PixelEdgeWalker;
        return !skipped && (walker instanceof LineWalker || (followsEdges && shape.edgeCount > 0));
    }

    /** How many fragments the walker has found past the right border of what may be drawn, since the last call. */
    public int takeStrays() {
        return walker instanceof SerpentineWalker serpentine ? serpentine.takeStrays() : 0;
    }

    /** The rows of spans that the walker keeps. */
    public int spanRows() {
        return areas instanceof EdgeWalker edges ? edges.spanRows() : 0;
    }

    public boolean isDone() {
        return skipped || walker.isDone();
    }

    /** Sets a box to the samples that the next step visits. */
    public void locate(Box position) {
        walker.locate(position);
    }

    /** Visits one position, and returns whether it filled the quad. */
    public boolean step(Quad quad) {
        if (!walker.step(quad)) return false;
        if ((shape.state.smooth || shape.state.stippled) && !trimmer.trim(shape, quad)) return false;
        quad.comeFrom(shape);
        Plane plane = shape.depth;
        long first = plane.at(quad.x - shape.originX, quad.y - shape.originY) + depthBias;
        quad.depth[0] = narrow(first);
        quad.depth[1] = narrow(first + plane.perColumn);
        quad.depth[2] = narrow(first + plane.perRow);
        quad.depth[3] = narrow(first + plane.perColumn + plane.perRow);
        return true;
    }

    /** Copies what shading needs of the shape that is being walked. */
    public void copyPlanes(AttributePlanes into) {
        into.set(shape.attributes);
    }

    private long narrow(long depth) {
        return Bits.greatest(shape.minDepth, Bits.least(shape.maxDepth, depth >> depthShift));
    }
}

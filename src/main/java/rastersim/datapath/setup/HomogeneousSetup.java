package rastersim.datapath.setup;

import rastersim.datapath.Box;
import rastersim.datapath.Plane;
import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;
import rastersim.datapath.Vertex;
import rastersim.datapath.clip.ClipPlanes;
import rastersim.fixed.Bits;
import rastersim.fixed.Reciprocal;
import rastersim.fixed.Rounding;
import rastersim.fixed.WideSum;

/**
 * Olano and Greer's setup: edge functions straight from clip coordinates, with no divide and no cutting. They are
 * right for vertices behind the eye, and near, far and user planes become further edges.
 *
 * <p>Each vertex is scaled and rounded on its own, and all after that is exact, so meshes stay watertight.
 */
final class HomogeneousSetup implements ShapeSetup {
    /** A vertex is scaled until its largest coordinate has this many bits; edge functions then fit in 62. */
    private static final int COORDINATE_BITS = 29;

    private static final int CLIP_EDGE_BITS = 58;

    private final Precision precision;
    private final Rounding rounding;
    private final PlaneSetup planes;
    private final ClipPlanes clipPlanes;
    private final Edges edges;

    /** In half samples: how far a sample is to the left of its pixel's centre, and below it. */
    private final int offCentre;

    /** x/w and y/w are in half samples from the viewport's centre. */
    private final WindowVertex[] scaled = WindowVertex.three();

    private final long[] w = new long[3];
    private final int[] shifts = new int[3];
    private final long[] values = new long[3];
    private final Plane[] functions = Plane.array(3);
    private final WideSum determinant = new WideSum();
    private final WideSum perColumn = new WideSum();
    private final WideSum perRow = new WideSum();
    private final WideSum atOrigin = new WideSum();
    private int viewportBits;

    HomogeneousSetup(Precision precision, PlaneSetup planes) {
        this.precision = precision;
        this.planes = planes;
        rounding = precision.rounding;
        clipPlanes = new ClipPlanes(precision);
        edges = new Edges(precision);
        offCentre = precision.samplesCorners ? 1 : 0;
    }

    @Override
    public SetupResult prepare(Primitive triangle, int shapeIndex, Shape shape) {
        Box viewport = triangle.state.viewport;
        viewportBits = Bits.length(Math.max(viewport.width(), viewport.height()));
        for (int i = 0; i < 3; i++) scale(i, triangle.vertices[i], viewport);
        determinant.clear();
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            functions[i].set(
                    scaled[j].y * w[k] - scaled[k].y * w[j],
                    w[j] * scaled[k].x - w[k] * scaled[j].x,
                    scaled[j].x * scaled[k].y - scaled[k].x * scaled[j].y);
            determinant.add(w[i], functions[i].atOrigin);
        }
        SetupResult outcome = SetupResult.ofWinding(determinant.signum(), shape);
        if (outcome != SetupResult.READY) return outcome;
        if (!enclose(viewport, shape)) return SetupResult.EMPTY;

        shape.kind = Shape.Kind.CONVEX;
        shape.edgeCount = 0;
        for (Plane function : functions) addSide(function, viewport, shape);
        for (int left = triangle.uncutPlanes; left != 0; left &= left - 1) {
            addClipEdge(triangle, Integer.numberOfTrailingZeros(left), shape);
        }
        setDepth(triangle, shape);
        planes.setWeights(triangle, scaled, functions, shape);
        return SetupResult.READY;
    }

    private void scale(int corner, Vertex vertex, Box viewport) {
        long x = vertex.x * viewport.width();
        long y = -vertex.y * viewport.height();
        long zAndW = (Math.abs((long) vertex.z) | Math.abs((long) vertex.w)) << viewportBits;
        int shift = Bits.length(Math.abs(x) | Math.abs(y) | zAndW) - COORDINATE_BITS;
        WindowVertex out = scaled[corner];
        out.x = rounding.scale(x, shift);
        out.y = rounding.scale(y, shift);
        w[corner] = rounding.scale(vertex.w, shift);
        // The functions already hold 1/w, of the scaled vertex; the weights have only the scale to undo.
        out.inverseW = 1L << precision.inverseWBits;
        out.exponent = shift + vertex.exponent;
        shifts[corner] = shift;
    }

    /** A triangle that reaches behind the eye has no bounds but the viewport's. */
    private boolean enclose(Box viewport, Shape shape) {
        shape.box.set(viewport);
        if (w[0] > 0 && w[1] > 0 && w[2] > 0) {
            shape.box.set(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE);
            for (int i = 0; i < 3; i++) {
                int column = firstSampleFrom(scaled[i].x, w[i], viewport.left + viewport.right + offCentre);
                int row = firstSampleFrom(scaled[i].y, w[i], viewport.top + viewport.bottom - offCentre);
                int tie = precision.drawsTies ? 1 : 0;
                Box box = shape.box;
                box.set(
                        Math.min(box.left, column),
                        Math.min(box.top, row),
                        Math.max(box.right, column + tie),
                        Math.max(box.bottom, row + tie));
            }
        }
        return Edges.anchor(shape, shape.state.bounds);
    }

    private static int firstSampleFrom(long coordinate, long divisor, int twiceCentre) {
        return (int) Bits.shiftUp(Bits.divideUp(coordinate, divisor) + twiceCentre - 1, 1);
    }

    /** Moves a function to the shape's origin and makes it positive inside. */
    private void addSide(Plane function, Box viewport, Shape shape) {
        int sign = determinant.signum();
        long value = function.at(
                2 * shape.originX + 1 - offCentre - viewport.left - viewport.right,
                2 * shape.originY + 1 + offCentre - viewport.top - viewport.bottom);
        function.set(2L * sign * function.perColumn, 2L * sign * function.perRow, sign * value);
        shape.edges[shape.edgeCount++].set(
                function.perColumn, function.perRow, function.atOrigin + edges.tieBias(function));
    }

    private void addClipEdge(Primitive triangle, int plane, Shape shape) {
        int length = Integer.MIN_VALUE;
        for (int i = 0; i < 3; i++) {
            values[i] = clipPlanes.distance(triangle.state, plane, triangle.vertices[i]);
            length = Math.max(length, Bits.length(values[i]) - shifts[i]);
        }
        for (int i = 0; i < 3; i++) values[i] = rounding.scale(values[i], shifts[i] + length - 40);
        interpolateValues();
        int longest = Math.max(atOrigin.length(), Math.max(perColumn.length(), perRow.length()) + viewportBits);
        int shift = Math.max(0, longest - CLIP_EDGE_BITS);
        shape.edges[shape.edgeCount++].set(
                perColumn.shift(shift, rounding), perRow.shift(shift, rounding), atOrigin.shift(shift, rounding));
    }

    /** Interpolates (w - z)/w, which unlike z/w is small where perspective depth needs its bits. */
    private void setDepth(Primitive triangle, Shape shape) {
        for (int i = 0; i < 3; i++) {
            Vertex vertex = triangle.vertices[i];
            values[i] = rounding.scale((long) vertex.w - vertex.z, shifts[i] - viewportBits);
        }
        interpolateValues();
        int dropped = Math.max(0, determinant.length() - 32);
        long divisor = Math.abs(determinant.shift(dropped, rounding));
        long inverse = precision.reciprocal.mantissa(divisor);
        int halved = triangle.state.zeroToOneDepth() ? 0 : 1;
        int shift = Reciprocal.shift(divisor) + dropped + viewportBits + halved - Precision.PLANE_DEPTH_FRACTION;
        long near = triangle.state.raster().nearDepth();
        long far = triangle.state.raster().farDepth();
        long one = 1L << Precision.PLANE_DEPTH_FRACTION;
        int bits = Precision.VERTEX_DEPTH_FRACTION;
        planes.setDepth(
                shape,
                rounding.multiply(-product(perColumn, inverse, shift), far - near, bits),
                rounding.multiply(-product(perRow, inverse, shift), far - near, bits),
                rounding.multiply(one - product(atOrigin, inverse, shift), far - near, bits) + near * (one >> bits));
        shape.minDepth = precision.narrowDepth(Math.min(near, far));
        shape.maxDepth = precision.narrowDepth(Math.max(near, far));
    }

    private long product(WideSum sum, long factor, int shift) {
        int dropped = Math.max(0, sum.length() - 60);
        return rounding.multiply(sum.shift(dropped, rounding), factor, Math.max(0, shift - dropped));
    }

    /** The plane of a value over w, times the determinant. */
    private void interpolateValues() {
        perColumn.clear();
        perRow.clear();
        atOrigin.clear();
        for (int i = 0; i < 3; i++) {
            perColumn.add(values[i], functions[i].perColumn);
            perRow.add(values[i], functions[i].perRow);
            atOrigin.add(values[i], functions[i].atOrigin);
        }
    }
}

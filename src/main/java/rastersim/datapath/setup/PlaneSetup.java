package rastersim.datapath.setup;

import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Plane;
import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;
import rastersim.datapath.Vertex;
import rastersim.fixed.Bits;
import rastersim.fixed.Reciprocal;
import rastersim.fixed.Rounding;
import rastersim.fixed.Saturations;

/** Makes a shape's depth and weight planes from a function per vertex that is largest there and 0 at the others. */
final class PlaneSetup {
    private static final int DEPTH_GAIN = Precision.PLANE_DEPTH_FRACTION - Precision.VERTEX_DEPTH_FRACTION;

    private final Precision precision;
    private final Rounding rounding;
    private final Saturations.Limit depthPlane;

    PlaneSetup(Precision precision, Saturations saturations) {
        this.precision = precision;
        rounding = precision.rounding;
        depthPlane = saturations.limit("depth plane", Rounding.PRODUCT_LIMIT - 1);
    }

    /**
     * For projected vertices, whose functions add up to {@code total} everywhere. Spare ones are 0 and repeat the
     * first.
     */
    void fromWindow(Primitive primitive, WindowVertex[] v, Plane[] functions, long total, Shape shape) {
        long inverse = precision.reciprocal.mantissa(total);
        int shift = Reciprocal.shift(total) - DEPTH_GAIN;
        long rise1 = (v[1].depth - v[0].depth) * inverse;
        long rise2 = (v[2].depth - v[0].depth) * inverse;
        Plane one = functions[1];
        Plane two = functions[2];
        setDepth(
                shape,
                rounding.multiply(one.perColumn, rise1, shift) + rounding.multiply(two.perColumn, rise2, shift),
                rounding.multiply(one.perRow, rise1, shift) + rounding.multiply(two.perRow, rise2, shift),
                rounding.multiply(one.atOrigin, rise1, shift)
                        + rounding.multiply(two.atOrigin, rise2, shift)
                        + (v[0].depth << DEPTH_GAIN));
        shape.minDepth = precision.narrowDepth(Math.min(v[0].depth, Math.min(v[1].depth, v[2].depth)));
        shape.maxDepth = precision.narrowDepth(Math.max(v[0].depth, Math.max(v[1].depth, v[2].depth)));
        setWeights(primitive, v, functions, shape);
    }

    /** A slope may be as steep as the box is small: an edge-on sliver is steep, but then seldom long. */
    void setDepth(Shape shape, long perColumn, long perRow, long atOrigin) {
        if (shape.box.isEmpty()) {
            shape.depth.set(0, 0, 0);
            return;
        }
        shape.depth.set(
                depthPlane.fit(perColumn, Bits.length(shape.box.width())),
                depthPlane.fit(perRow, Bits.length(shape.box.height())),
                depthPlane.fit(atOrigin));
    }

    /**
     * Multiplies each function by its vertex's 1/w, all scaled alike so that their sum just fits anywhere in the box.
     */
    void setWeights(Primitive primitive, WindowVertex[] v, Plane[] functions, Shape shape) {
        long reach = 0;
        for (Plane function : functions) {
            reach |= Math.abs(function.atOrigin)
                    + Math.abs(function.perColumn) * shape.box.width()
                    + Math.abs(function.perRow) * shape.box.height();
        }
        // A bit for the sign, and two for the sum of three.
        int shift = Bits.length(reach) + precision.inverseWBits + 3 - precision.planeBits;
        int nearest = Math.min(v[0].exponent, Math.min(v[1].exponent, v[2].exponent));
        AttributePlanes out = shape.attributes;
        Plane sum = out.weightSum;
        weigh(functions[0], v[0].inverseW, shift + v[0].exponent - nearest, sum);
        weigh(functions[1], v[1].inverseW, shift + v[1].exponent - nearest, out.weight1);
        weigh(functions[2], v[2].inverseW, shift + v[2].exponent - nearest, out.weight2);
        sum.perColumn += out.weight1.perColumn + out.weight2.perColumn;
        sum.perRow += out.weight1.perRow + out.weight2.perRow;
        sum.atOrigin += out.weight1.atOrigin + out.weight2.atOrigin;

        out.comeFrom(shape);
        shape.corners = primitive.corners;
        out.originX = shape.originX;
        out.originY = shape.originY;
        out.isLine = primitive.corners == 2;
        for (int i = 0; i < 3; i++) out.vertices[i].set(primitive.vertices[i < primitive.corners ? i : 0]);
        if (!shape.backFacing || !out.vertices[0].twoSided) return;
        for (Vertex vertex : out.vertices) vertex.setColors(vertex.back);
    }

    private void weigh(Plane function, long factor, int shift, Plane out) {
        if (shift <= 0) {
            long raised = factor << -shift;
            out.set(function.perColumn * raised, function.perRow * raised, function.atOrigin * raised);
        } else {
            out.set(
                    rounding.multiply(function.perColumn, factor, shift),
                    rounding.multiply(function.perRow, factor, shift),
                    rounding.multiply(function.atOrigin, factor, shift));
        }
    }
}

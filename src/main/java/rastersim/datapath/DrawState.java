package rastersim.datapath;

import rastersim.command.Attribute;
import rastersim.command.Draw;
import rastersim.command.FragmentState;
import rastersim.command.Geometry;
import rastersim.command.Matrix;
import rastersim.command.RasterState;
import rastersim.command.Rect;
import rastersim.command.Size;
import rastersim.command.Slots;
import rastersim.datapath.fragment.Shading;
import rastersim.datapath.output.OutputControl;
import rastersim.fixed.Bits;

/** A draw's state, decoded once into the design's formats. It travels with the work, and never changes. */
public final class DrawState {
    /** In pixels. No viewport is this large, and a scissor box that is cuts nothing more. */
    private static final int MAX_VIEWPORT = 2 * Size.MAX_SIDE;

    public final Draw draw;

    /** Draws and primitives are counted from 0 over the whole workload. */
    public final long number;

    public final long firstPrimitive;

    /** In the matrix format. */
    public final Matrix transform;

    public final int[][] clipPlanes;
    public final Varyings varyings;

    /** What a vertex and an index take in memory. */
    public final int vertexBytes;

    public final int indexBytes;

    public final Box viewport;

    /** The samples that may be drawn: inside the viewport, the scissor box and the framebuffer. */
    public final Box bounds;

    /** The same for a point, which may reach out of the viewport. */
    public final Box pointBounds;

    /** In samples. */
    public final int lineWidth;

    public final int pointSize;

    public final Shading shading;
    public final OutputControl output;

    DrawState(
            Draw draw,
            long number,
            long firstPrimitive,
            Precision precision,
            Framebuffer target,
            Shading shading,
            boolean earlyZ) {
        this.draw = draw;
        this.number = number;
        this.firstPrimitive = firstPrimitive;
        transform = precision.narrow(draw.vertex().transform());
        clipPlanes = draw.vertex().clipPlanes().stream()
                .map(plane -> precision.narrow(plane).coefficients())
                .toArray(int[][]::new);
        varyings = new Varyings(draw);

        vertexBytes = Bits.divideUp(storedBits(draw.geometry(), precision), Byte.SIZE);
        indexBytes = draw.geometry().vertexCount() <= 1 << Short.SIZE ? Short.BYTES : Integer.BYTES;

        RasterState raster = draw.raster();
        Size samples = target.samples();
        viewport = inSamples(raster.viewport(), target);
        pointBounds =
                inSamples(raster.scissor(), target).intersect(new Box().set(0, 0, samples.width(), samples.height()));
        bounds = new Box().set(pointBounds).intersect(viewport);
        lineWidth = raster.lineWidth() * target.scale();
        pointSize = raster.pointSize() * target.scale();

        this.shading = shading;
        output = new OutputControl(draw.fragment(), shading, earlyZ);
    }

    /** Bits that a vertex takes in memory: those of the attributes that vary. */
    private static int storedBits(Geometry geometry, Precision precision) {
        Attribute[] attributes = geometry.attributes();
        int bits = 0;
        for (int number = 0; number < attributes.length; number++) {
            Attribute attribute = attributes[number];
            if (attribute.stride() == 0) continue;
            int size = attribute.size();
            bits += switch (number) {
                case Slots.POSITION -> size * (precision.positionFraction + 2 + Attribute.EXPONENT_BITS);
                case Slots.NORMAL -> size * (precision.attributeFraction + 2) + Attribute.EXPONENT_BITS;
                case Slots.COLOR, Slots.SECONDARY_COLOR ->
                    size
                            * (precision.attributeFraction
                                    + Math.min(1 + attribute.wholeBits(), Precision.COLOR_INTEGER_BITS));
                case Slots.EDGE_FLAG -> 1;
                default ->
                    size * Math.min(1 + attribute.wholeBits() + precision.texcoordFraction, precision.texcoordBits);
            };
        }
        return bits;
    }

    private static Box inSamples(Rect rect, Framebuffer target) {
        int scale = target.scale();
        int left = Bits.clamp(rect.x(), -2 * MAX_VIEWPORT, 2 * MAX_VIEWPORT) * scale;
        int bottom = target.samples().height() - Bits.clamp(rect.y(), -2 * MAX_VIEWPORT, 2 * MAX_VIEWPORT) * scale;
        int width = Math.min(rect.width(), MAX_VIEWPORT) * scale;
        int height = Math.min(rect.height(), MAX_VIEWPORT) * scale;
        return new Box().set(left, bottom - height, left + width, bottom);
    }

    public Geometry geometry() {
        return draw.geometry();
    }

    public FragmentState fragment() {
        return draw.fragment();
    }

    public boolean zeroToOneDepth() {
        return draw.vertex().zeroToOneDepth();
    }
}

package rastersim.datapath;

import rastersim.command.Draw;
import rastersim.command.FragmentState;
import rastersim.command.Geometry;
import rastersim.command.HostFormat;
import rastersim.command.Matrix;
import rastersim.command.RasterState;
import rastersim.command.Rect;
import rastersim.command.Size;
import rastersim.command.geometry.PointState;
import rastersim.command.mode.PolygonMode;
import rastersim.datapath.fragment.Shading;
import rastersim.datapath.output.OutputControl;
import rastersim.datapath.vertex.AttributeReader;
import rastersim.datapath.vertex.VertexControl;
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
    public final VertexControl vertex;

    /** What a vertex and an index take in memory. */
    public final int vertexBytes;

    public final int indexBytes;

    public final Box viewport;

    /** The samples that may be drawn: inside the viewport, the scissor box and the framebuffer. */
    public final Box bounds;

    /** The same for a point, which may reach out of the viewport. */
    public final Box pointBounds;

    /** Samples along a pixel's side, and the framebuffer's rows of them. */
    public final int scale;

    public final int rows;

    /** In samples, rounded up. */
    public final int lineWidth;

    /** Whether some polygons are drawn as their edges or corners. */
    public final boolean outlines;

    /** Whether quads have a {@link Quad#coverage}. */
    public final boolean smooth;

    public final boolean stippled;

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

        vertex = new VertexControl(draw.vertex(), varyings, precision);
        vertexBytes = Bits.divideUp(AttributeReader.storedBits(draw.geometry(), precision), Byte.SIZE);
        indexBytes = draw.geometry().vertexCount() <= 1 << Short.SIZE ? Short.BYTES : Integer.BYTES;

        RasterState raster = draw.raster();
        Size samples = target.samples();
        viewport = inSamples(raster.viewport(), target);
        pointBounds =
                inSamples(raster.scissor(), target).intersect(new Box().set(0, 0, samples.width(), samples.height()));
        bounds = new Box().set(pointBounds).intersect(viewport);
        scale = target.scale();
        rows = samples.height();
        lineWidth = (int) Bits.shiftUp(raster.lines().width(), HostFormat.SIZE_BITS) * scale;
        outlines = raster.polygons().uses(PolygonMode.LINE) || raster.polygons().uses(PolygonMode.POINT);
        smooth = raster.lines().smooth() || raster.points().form() == PointState.Form.DISC;
        stippled = raster.lines().stippled() || raster.polygons().stipple() != null;

        this.shading = shading;
        output = new OutputControl(draw.fragment(), shading, earlyZ);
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

    public RasterState raster() {
        return draw.raster();
    }

    public FragmentState fragment() {
        return draw.fragment();
    }

    public boolean zeroToOneDepth() {
        return draw.vertex().zeroToOneDepth();
    }
}

package rastersim.datapath.setup;

import rastersim.command.HostFormat;
import rastersim.command.geometry.PointState;
import rastersim.datapath.Plane;
import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;
import rastersim.datapath.Varyings;
import rastersim.fixed.Rounding;

/** Sets up a point as a box with no edges. Its planes are constant, but for the coordinates across a sprite. */
final class PointSetup implements ShapeSetup {
    private final Precision precision;
    private final int fraction;
    private final Projector projector;
    private final PlaneSetup planes;
    private final Edges edges;
    private final WindowVertex centre = new WindowVertex();
    private final WindowVertex[] window = {centre, centre, centre};
    private final Plane[] constant = Plane.array(3);
    private final Plane[] across = Plane.array(3);

    PointSetup(Precision precision, Projector projector, PlaneSetup planes) {
        this.precision = precision;
        this.projector = projector;
        this.planes = planes;
        fraction = precision.gridFraction;
        edges = new Edges(precision);
        constant[0].set(0, 0, 1);
    }

    @Override
    public SetupResult prepare(Primitive point, int shapeIndex, Shape shape) {
        if (!projector.project(point, window)) return SetupResult.EMPTY;
        PointState points = point.state.raster().points();
        long size = points.clamp(point.vertices[0].size);
        long radius = Math.max(
                precision.rounding.scale(size * point.state.scale, HostFormat.SIZE_BITS + 1 - fraction),
                1L << (fraction - 1));
        switch (points.form()) {
            case SQUARE -> square((int) Rounding.NEAREST.shift(size, HostFormat.SIZE_BITS) * point.state.scale, shape);
            case DISC -> disc(radius, shape);
            case SPRITE -> enclose(radius, shape);
        }
        if (!Edges.anchor(shape, point.state.pointBounds)) return SetupResult.EMPTY;
        shape.kind = Shape.Kind.CONVEX;
        shape.edgeCount = 0;
        if (points.spriteSets() == 0) planes.fromWindow(point, window, constant, 1, shape);
        else spanSprite(point, radius, shape);
        return SetupResult.READY;
    }

    private void square(int side, Shape shape) {
        long toFirstSample = (side - 1L) << (fraction - 1);
        int left = (int) ((centre.x - toFirstSample) >> fraction);
        int top = (int) ((centre.y - toFirstSample) >> fraction);
        shape.box.set(left, top, left + side, top + side);
    }

    /** Its rim reaches half a sample further. */
    private void disc(long radius, Shape shape) {
        enclose(radius + (1L << (fraction - 1)), shape);
        shape.startX = (int) centre.x;
        shape.startY = (int) centre.y;
        shape.endX = (int) projector.fit(centre.x + radius);
        shape.endY = shape.startY;
    }

    private void enclose(long radius, Shape shape) {
        shape.box.set(
                edges.firstSampleFrom(centre.x - radius),
                edges.firstSampleFrom(centre.y - radius),
                edges.firstSampleFrom(centre.x + radius),
                edges.firstSampleFrom(centre.y + radius));
    }

    /** Makes the three vertices the corners at which (s, t) is (0, 0), (1, 0) and (0, 1). */
    private void spanSprite(Primitive point, long radius, Shape shape) {
        PointState points = point.state.raster().points();
        int down = points.upwards() ? -1 : 1;
        edges.function(-1, -down, centre, shape, across[0]);
        edges.function(1, 0, centre, shape, across[1]);
        edges.function(0, down, centre, shape, across[2]);
        across[1].atOrigin += radius;
        across[2].atOrigin += radius;
        planes.fromWindow(point, window, across, 2 * radius, shape);
        for (int left = points.spriteSets(); left != 0; left &= left - 1) {
            for (int component = 0; component < 4; component++) {
                int slot = point.state.varyings.slot(Integer.numberOfTrailingZeros(left), component);
                for (int corner = 0; corner < 3 && slot != Varyings.ABSENT; corner++) {
                    boolean isOne = component == 3 || corner == component + 1;
                    shape.attributes.vertices[corner].coordinates[slot] = isOne ? 1L << precision.texcoordFraction : 0;
                }
            }
        }
    }
}

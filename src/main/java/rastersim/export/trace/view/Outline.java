package rastersim.export.trace.view;

import java.util.ArrayList;
import java.util.List;
import rastersim.command.Size;
import rastersim.datapath.Box;
import rastersim.datapath.Plane;
import rastersim.datapath.Shape;

/** The polygon that a shape's edge functions enclose, for a person to look at. */
final class Outline {
    /** In samples from the top left of the frame, so that a sample's centre is at a half. */
    record Corner(double x, double y) {}

    private Outline() {}

    /** A triangle is whole as far as the frame goes, although its box may be one tile of it. */
    static List<Corner> of(Shape shape, Size samples) {
        boolean closed = shape.kind == Shape.Kind.TRIANGLE && shape.edgeCount > 0;
        Box box = closed ? new Box().set(0, 0, samples.width(), samples.height()) : shape.box;
        List<Corner> corners = List.of(
                new Corner(box.left, box.top),
                new Corner(box.right, box.top),
                new Corner(box.right, box.bottom),
                new Corner(box.left, box.bottom));
        for (int i = 0; i < shape.edgeCount; i++) corners = cut(corners, shape, shape.edges[i]);
        return corners;
    }

    private static List<Corner> cut(List<Corner> corners, Shape shape, Plane edge) {
        List<Corner> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Corner a = corners.get(i);
            Corner b = corners.get((i + 1) % corners.size());
            double atA = valueAt(a, shape, edge);
            double atB = valueAt(b, shape, edge);
            if (atA >= 0) kept.add(a);
            if ((atA >= 0) == (atB >= 0)) continue;
            double along = atA / (atA - atB);
            kept.add(new Corner(a.x + along * (b.x - a.x), a.y + along * (b.y - a.y)));
        }
        return kept;
    }

    private static double valueAt(Corner corner, Shape shape, Plane edge) {
        return edge.atOrigin
                + edge.perColumn * (corner.x - 0.5 - shape.originX)
                + edge.perRow * (corner.y - 0.5 - shape.originY);
    }
}

package rastersim.export.trace.pixel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import rastersim.analysis.Numbers;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Box;
import rastersim.datapath.Plane;
import rastersim.datapath.Precision;
import rastersim.datapath.Shape;
import rastersim.datapath.Vertex;

/** Fixed-point values as a person reads them, each followed by its raw integers in square brackets. */
record Values(Precision precision) {
    static final String LEGEND = "Raw integers are in [brackets]; a stored colour's are RRGGBBAA in hex.";

    private static final int DIGITS = 4;

    /** Of the depth buffer, with enough digits to tell any two apart. */
    String depth(long depth) {
        return depth(depth, precision.depthBits);
    }

    String planeDepth(long depth) {
        return depth(depth, Precision.PLANE_DEPTH_FRACTION);
    }

    private String depth(long depth, int fraction) {
        int digits = Long.toString(precision.maxDepth()).length();
        return decimal(Math.scalb((double) depth, -fraction), digits) + " [" + depth + "]";
    }

    /** From 0 to 1. */
    static String color(int argb) {
        int rgba = Integer.rotateLeft(argb, Byte.SIZE);
        DoubleStream channels = IntStream.of(24, 16, 8, 0).mapToDouble(shift -> ((rgba >> shift) & 0xFF) / 255.0);
        return "(" + list(channels, 3) + ") [" + HexFormat.of().toHexDigits(rgba) + "]";
    }

    /** A line for the position, one for the colour, and one for any coordinates. */
    List<String> vertex(Vertex v, Box viewport) {
        long[] position = {v.x, v.y, v.z, v.w};
        long[] color = {v.red, v.green, v.blue, v.alpha};
        long[] coordinates = Arrays.copyOf(v.coordinates, v.coordinateCount);
        List<String> lines = new ArrayList<>();
        lines.add("xyzw " + scaled(position, precision.positionFraction - v.exponent) + " [" + raw(position)
                + ", exponent " + v.exponent + "]");
        if (v.w > 0) {
            double x = viewport.left + viewport.width() * (1 + (double) v.x / v.w) / 2;
            double y = viewport.top + viewport.height() * (1 - (double) v.y / v.w) / 2;
            lines.add(String.format(Locale.ROOT, "lands on column %.2f, row %.2f", x, y));
        }
        lines.add("rgba " + scaled(color, precision.attributeFraction) + " [" + raw(color) + "]");
        if (coordinates.length > 0) {
            lines.add("coordinates " + scaled(coordinates, precision.texcoordFraction) + " [" + raw(coordinates) + "]");
        }
        return lines;
    }

    /** How far a sample lies inside each edge, in samples. */
    static String edges(Shape shape, int column, int row) {
        List<Plane> edges = List.of(shape.edges).subList(0, shape.edgeCount);
        DoubleStream distances = edges.stream()
                .mapToDouble(edge -> Numbers.ratio(
                        (double) edge.at(column, row), Math.hypot((double) edge.perColumn, (double) edge.perRow)));
        return "(" + list(distances, DIGITS) + ") ["
                + raw(edges.stream().mapToLong(edge -> edge.at(column, row)).toArray()) + "]";
    }

    /** Each vertex's share in a sample's attributes. */
    static String weights(AttributePlanes planes, int x, int y) {
        long[] raw = Stream.of(planes.weight1, planes.weight2, planes.weightSum)
                .mapToLong(plane -> plane.at(x - planes.originX, y - planes.originY))
                .toArray();
        double second = Numbers.ratio((double) raw[0], (double) raw[2]);
        double third = Numbers.ratio((double) raw[1], (double) raw[2]);
        return "(" + list(DoubleStream.of(1 - second - third, second, third), 3) + ") [" + raw(raw) + "]";
    }

    private static String scaled(long[] values, int fraction) {
        return "(" + list(LongStream.of(values).mapToDouble(value -> Math.scalb((double) value, -fraction)), DIGITS)
                + ")";
    }

    private static String raw(long[] values) {
        return LongStream.of(values).mapToObj(Long::toString).collect(Collectors.joining(" "));
    }

    private static String list(DoubleStream values, int digits) {
        return values.mapToObj(value -> decimal(value, digits)).collect(Collectors.joining(", "));
    }

    private static String decimal(double value, int digits) {
        if (!Double.isFinite(value)) return Double.toString(value);
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        boolean extreme = Math.abs(rounded.precision() - rounded.scale()) > 9;
        return extreme ? rounded.toString() : rounded.toPlainString();
    }
}

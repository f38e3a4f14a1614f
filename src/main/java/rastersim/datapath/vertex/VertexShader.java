package rastersim.datapath.vertex;

import rastersim.command.Attribute;
import rastersim.command.Geometry;
import rastersim.command.HostFormat;
import rastersim.command.Lighting;
import rastersim.datapath.DrawState;
import rastersim.datapath.Precision;
import rastersim.datapath.Vertex;
import rastersim.datapath.Work;
import rastersim.fixed.Rounding;
import rastersim.fixed.Saturations;

/** Reads a vertex, transforms it to clip space and lights it. */
public final class VertexShader {
    private final Precision precision;
    private final Rounding rounding;
    private final Saturations saturations;
    private final Saturations.Limit position;
    private final Saturations.Limit normal;
    private final Saturations.Limit texcoord;
    private final Lighter lighter;

    public VertexShader(Precision precision, Saturations saturations) {
        this.precision = precision;
        this.saturations = saturations;
        rounding = precision.rounding;
        position = saturations.limit("clip position", (2L << precision.positionFraction) - 1);
        normal = saturations.limit("normal", largest(Precision.NORMAL_INTEGER_BITS, precision.attributeFraction));
        texcoord = saturations.limit(
                "texture coordinate", largest(Precision.TEXCOORD_INTEGER_BITS, precision.texcoordFraction));
        lighter = new Lighter(precision);
    }

    /** The largest whole number, so that a value which the driver had to clamp is seen to be too large. */
    private static long largest(int integerBits, int fraction) {
        return ((1L << (integerBits - 1)) - 1) << fraction;
    }

    /** Shades a vertex of the draw that a primitive belongs to. */
    public void shade(Work user, int index, Vertex out) {
        saturations.blame(user.primitive);
        DrawState state = user.state;
        Attribute positions = state.geometry().positions();
        long x = precision.narrowPosition(positions.get(index, 0));
        long y = precision.narrowPosition(positions.get(index, 1));
        long z = precision.narrowPosition(positions.get(index, 2));
        long w = positions.stride() == 3
                ? 1L << precision.positionFraction
                : precision.narrowPosition(positions.get(index, 3));
        out.x = toClip(dot(state.transform, 0, x, y, z, w));
        out.y = toClip(dot(state.transform, 1, x, y, z, w));
        out.z = toClip(dot(state.transform, 2, x, y, z, w));
        out.w = toClip(dot(state.transform, 3, x, y, z, w));
        readAttributes(state.geometry(), index, out);
        Lighting lighting = state.draw.vertex().lighting();
        if (lighting != null) lighter.light(lighting, x, y, z, w, out);
    }

    /** The exact product of a matrix's row and a vector. */
    static long dot(int[] matrix, int row, long x, long y, long z, long w) {
        return matrix[4 * row] * x + matrix[4 * row + 1] * y + matrix[4 * row + 2] * z + matrix[4 * row + 3] * w;
    }

    private int toClip(long product) {
        return (int) position.fit(rounding.shift(product, precision.matrixFraction));
    }

    private void readAttributes(Geometry geometry, int index, Vertex out) {
        int dropped = HostFormat.VALUE_BITS - precision.attributeFraction;
        Attribute colors = geometry.colors();
        out.red = (int) rounding.shift(colors.get(index, 0), dropped);
        out.green = (int) rounding.shift(colors.get(index, 1), dropped);
        out.blue = (int) rounding.shift(colors.get(index, 2), dropped);
        out.alpha = (int) rounding.shift(colors.get(index, 3), dropped);
        Attribute normals = geometry.normals();
        out.normalX = (int) normal.fit(rounding.shift(normals.get(index, 0), dropped));
        out.normalY = (int) normal.fit(rounding.shift(normals.get(index, 1), dropped));
        out.normalZ = (int) normal.fit(rounding.shift(normals.get(index, 2), dropped));
        int uvDropped = HostFormat.VALUE_BITS - precision.texcoordFraction;
        out.u = (int) texcoord.fit(rounding.shift(geometry.uvs().get(index, 0), uvDropped));
        out.v = (int) texcoord.fit(rounding.shift(geometry.uvs().get(index, 1), uvDropped));
    }
}

package rastersim.datapath.vertex;

import rastersim.command.Attribute;
import rastersim.command.Geometry;
import rastersim.command.HostFormat;
import rastersim.command.Slots;
import rastersim.datapath.Precision;
import rastersim.fixed.Bits;
import rastersim.fixed.Saturations;

/** Reads a vertex's attributes in the formats that they have in memory. */
public final class AttributeReader {
    private final Precision precision;
    private final Saturations.Limit color;
    private final Saturations.Limit coordinate;

    AttributeReader(Precision precision, Saturations saturations) {
        this.precision = precision;
        color = saturations.limit(
                "colour", (1L << (Precision.COLOR_INTEGER_BITS - 1 + precision.attributeFraction)) - 1);
        coordinate = saturations.limit("texture coordinate", (1L << (precision.texcoordBits - 1)) - 1);
    }

    /** Bits that a vertex takes in memory: those of the attributes that vary. */
    public static int storedBits(Geometry geometry, Precision precision) {
        Attribute[] attributes = geometry.attributes();
        int bits = 0;
        for (int slot = 0; slot < attributes.length; slot++) {
            Attribute attribute = attributes[slot];
            if (attribute.stride() == 0) continue;
            int size = attribute.size();
            bits += switch (slot) {
                case Slots.POSITION, Slots.OBJECT_POSITION ->
                    size * (precision.positionFraction + 2 + Attribute.EXPONENT_BITS);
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

    /** A channel of any size, as lighting takes it. */
    int color(Attribute colors, int vertex, int channel) {
        return (int) color.fit(read(colors, vertex, channel, precision.attributeFraction));
    }

    /** A channel from 0 to 1. */
    int clampedColor(Attribute colors, int vertex, int channel) {
        return (int) Bits.clamp(
                read(colors, vertex, channel, precision.attributeFraction), 0, 1L << precision.attributeFraction);
    }

    long coordinate(Attribute set, int vertex, int component) {
        return coordinate.fit(read(set, vertex, component, precision.texcoordFraction));
    }

    /** Holds a texture or fog coordinate that was computed within its format. */
    long fitCoordinate(long value) {
        return coordinate.fit(value);
    }

    /** The exponent that a normal's three components share: the largest of their own. */
    static int normalExponent(Attribute normals, int vertex) {
        return Math.max(
                normals.exponent(vertex, 0), Math.max(normals.exponent(vertex, 1), normals.exponent(vertex, 2)));
    }

    /** A component of a normal, as a mantissa in the attribute format. */
    long normal(Attribute normals, int vertex, int axis, int exponent) {
        return read(normals, vertex, axis, precision.attributeFraction - exponent);
    }

    private long read(Attribute attribute, int vertex, int component, int fraction) {
        int dropped = HostFormat.UNIT_BITS - fraction - attribute.exponent(vertex, component);
        return precision.rounding.scale(attribute.mantissa(vertex, component), Math.max(dropped, -31));
    }
}

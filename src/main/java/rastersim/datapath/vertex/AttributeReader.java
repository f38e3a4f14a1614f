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

    /** Reads a normal as mantissas in the attribute format, and returns their exponent: the largest of their own. */
    int normal(Attribute normals, int vertex, Direction mantissas) {
        int ofX = normals.exponent(vertex, 0);
        int ofY = normals.exponent(vertex, 1);
        int ofZ = normals.exponent(vertex, 2);
        int exponent = Math.max(ofX, Math.max(ofY, ofZ));
        mantissas.set(
                align(normals.mantissa(vertex, 0), exponent - ofX),
                align(normals.mantissa(vertex, 1), exponent - ofY),
                align(normals.mantissa(vertex, 2), exponent - ofZ));
        return exponent;
    }

    private long align(int mantissa, int smaller) {
        return precision.rounding.shift(
                mantissa, Math.min(HostFormat.UNIT_BITS - precision.attributeFraction + smaller, 62));
    }

    private long read(Attribute attribute, int vertex, int component, int fraction) {
        int dropped = HostFormat.UNIT_BITS - fraction - attribute.exponent(vertex, component);
        return precision.rounding.scale(attribute.mantissa(vertex, component), Math.max(dropped, -31));
    }
}

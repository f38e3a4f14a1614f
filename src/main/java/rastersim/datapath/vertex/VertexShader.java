package rastersim.datapath.vertex;

import rastersim.command.Attribute;
import rastersim.command.HostFormat;
import rastersim.command.Lighting;
import rastersim.command.Slots;
import rastersim.datapath.DrawState;
import rastersim.datapath.Precision;
import rastersim.datapath.Vertex;
import rastersim.datapath.Work;
import rastersim.fixed.Bits;
import rastersim.fixed.Saturations;

/** Reads a vertex, transforms it to clip space and lights it. */
public final class VertexShader {
    private final Precision precision;
    private final Saturations saturations;
    private final Saturations.Limit color;
    private final Saturations.Limit texcoord;
    private final Operand position;
    private final Lighter lighter;

    public VertexShader(Precision precision, Saturations saturations) {
        this.precision = precision;
        this.saturations = saturations;
        color = saturations.limit(
                "colour", (1L << (Precision.COLOR_INTEGER_BITS - 1 + precision.attributeFraction)) - 1);
        texcoord = saturations.limit("texture coordinate", (1L << (precision.texcoordBits - 1)) - 1);
        position = new Operand(precision);
        lighter = new Lighter(precision);
    }

    /** Shades a vertex of the draw that a primitive belongs to. */
    public void shade(Work user, int index, Vertex out) {
        saturations.blame(user.primitive);
        DrawState state = user.state;
        Attribute[] attributes = state.geometry().attributes();
        position.load(attributes[Slots.POSITION], index);
        position.multiply(state.transform);
        long[] clip = position.product;
        out.place(clip[0], clip[1], clip[2], clip[3], position.unit, precision);

        Attribute colors = attributes[Slots.COLOR];
        Lighting lighting = state.draw.vertex().lighting();
        out.red = channel(colors, index, 0, lighting != null);
        out.green = channel(colors, index, 1, lighting != null);
        out.blue = channel(colors, index, 2, lighting != null);
        out.alpha = channel(colors, index, 3, false);
        if (lighting != null) lighter.light(lighting, position, attributes[Slots.NORMAL], index, out);

        int slot = 0;
        for (int left = state.varyings.texcoords; left != 0; left &= left - 1) {
            int bit = Integer.numberOfTrailingZeros(left);
            Attribute set = attributes[Slots.TEX_COORD + bit / 4];
            out.coordinates[slot++] = texcoord.fit(read(set, index, bit % 4, precision.texcoordFraction));
        }
        out.coordinateCount = slot;
    }

    /** A colour is clamped after lighting, not before. */
    private int channel(Attribute colors, int index, int channel, boolean lit) {
        long value = read(colors, index, channel, precision.attributeFraction);
        return (int) (lit ? color.fit(value) : Bits.clamp(value, 0, 1L << precision.attributeFraction));
    }

    private long read(Attribute attribute, int index, int component, int fraction) {
        int dropped = HostFormat.UNIT_BITS - fraction - attribute.exponent(index, component);
        return precision.rounding.scale(attribute.mantissa(index, component), Math.max(dropped, -31));
    }
}

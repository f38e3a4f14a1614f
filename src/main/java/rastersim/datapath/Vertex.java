package rastersim.datapath;

import rastersim.command.Slots;
import rastersim.fixed.Bits;

/** A vertex in clip space. Position, colours and coordinates each have their {@link Precision} format. */
public final class Vertex {
    /** Four for each set of texture coordinates, and the fog coordinate. */
    public static final int MAX_COORDINATES = 4 * Slots.TEX_COORD_SETS + 1;

    /** How many more integer bits x and y have than z and w, so that a vertex beside the view keeps its depth. */
    public static final int LATERAL_BITS = 8;

    public static final int EXPONENT_BITS = 12;

    /** Red, green, blue and alpha, and from {@link #SECONDARY} on the secondary colour's three. */
    public static final int CHANNELS = 7;

    public static final int SECONDARY = 4;

    public long x;
    public long y;
    public int z;
    public int w;

    /** The true position is the four mantissas times two to this power. */
    public int exponent;

    public int red;
    public int green;
    public int blue;
    public int alpha;

    public int secondaryRed;
    public int secondaryGreen;
    public int secondaryBlue;

    /** The texture and fog coordinates that the draw uses, in the slots that {@link Varyings} gives them. */
    public final long[] coordinates = new long[MAX_COORDINATES];

    public int coordinateCount;

    /** The {@link #CHANNELS} for a polygon's back, if it has them. Setup chooses a side. */
    public final int[] back = new int[CHANNELS];

    public boolean twoSided;

    /** A point's size, in the driver's format, if the draw takes it from its vertices. */
    public int size;

    public static Vertex[] array(int length) {
        Vertex[] vertices = new Vertex[length];
        for (int i = 0; i < length; i++) vertices[i] = new Vertex();
        return vertices;
    }

    /** Rounds a position to the largest mantissas that fit. Its true value is the given one times 2^unit. */
    public void place(long wideX, long wideY, long wideZ, long wideW, int unit, Precision precision) {
        int length =
                Bits.length((Math.abs(wideX) | Math.abs(wideY)) >> LATERAL_BITS | Math.abs(wideZ) | Math.abs(wideW));
        int dropped = length - precision.positionFraction;
        x = precision.rounding.scale(wideX, dropped);
        y = precision.rounding.scale(wideY, dropped);
        z = (int) precision.rounding.scale(wideZ, dropped);
        w = (int) precision.rounding.scale(wideW, dropped);
        exponent = Bits.clamp(unit + length, -(1 << (EXPONENT_BITS - 1)), (1 << (EXPONENT_BITS - 1)) - 1);
    }

    public void set(Vertex other) {
        x = other.x;
        y = other.y;
        z = other.z;
        w = other.w;
        exponent = other.exponent;
        size = other.size;
        setColors(other);
        coordinateCount = other.coordinateCount;
        for (int i = 0; i < coordinateCount; i++) coordinates[i] = other.coordinates[i];
    }

    public void setColors(Vertex other) {
        red = other.red;
        green = other.green;
        blue = other.blue;
        alpha = other.alpha;
        secondaryRed = other.secondaryRed;
        secondaryGreen = other.secondaryGreen;
        secondaryBlue = other.secondaryBlue;
        twoSided = other.twoSided;
        if (twoSided) System.arraycopy(other.back, 0, back, 0, CHANNELS);
    }

    /** Gives the front its {@link #CHANNELS}. */
    public void setColors(int[] channels) {
        red = channels[0];
        green = channels[1];
        blue = channels[2];
        alpha = channels[3];
        secondaryRed = channels[SECONDARY];
        secondaryGreen = channels[SECONDARY + 1];
        secondaryBlue = channels[SECONDARY + 2];
    }

    /** Of the primary colour. */
    public boolean hasColorOf(Vertex other) {
        return red == other.red && green == other.green && blue == other.blue && alpha == other.alpha;
    }
}

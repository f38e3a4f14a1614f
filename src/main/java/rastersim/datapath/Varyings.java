package rastersim.datapath;

import rastersim.command.Attribute;
import rastersim.command.Draw;
import rastersim.command.FragmentState;
import rastersim.command.Slots;
import rastersim.command.geometry.CoordinateSet;
import rastersim.command.geometry.VertexProgram;

/**
 * What a draw's vertices carry beside position and colour: that which the vertex stage makes and the fragment stage
 * reads. Texture coordinates are packed in the order of their sets, and the fog coordinate comes last.
 */
public final class Varyings {
    /** The slot of a coordinate that is not carried. It is that of (0, 0, 0, 1), and 0 for fog. */
    public static final int ABSENT = -1;

    /** Bit 4 set + component, for each texture coordinate that is carried. */
    public final int texcoords;

    public final int fogSlot;

    /** How many slots of {@link Vertex#coordinates} are in use. */
    public final int count;

    public final boolean secondary;

    Varyings(Draw draw) {
        FragmentState fragment = draw.fragment();
        texcoords = fragment.coordinatesRead() & coordinatesMade(draw);
        fogSlot = fragment.readsFog() ? Integer.bitCount(texcoords) : ABSENT;
        count = Integer.bitCount(texcoords) + (fragment.readsFog() ? 1 : 0);
        secondary = fragment.readsSecondary();
    }

    /** Those that can differ from (0, 0, 0, 1). */
    private static int coordinatesMade(Draw draw) {
        VertexProgram program = draw.vertex().program();
        int made = program == null ? fixedFunctionMakes(draw) : program.coordinatesWritten();
        for (int left = draw.raster().points().spriteSets(); left != 0; left &= left - 1) {
            made |= 0b11 << (4 * Integer.numberOfTrailingZeros(left));
        }
        return made;
    }

    private static int fixedFunctionMakes(Draw draw) {
        int made = 0;
        for (int set = 0; set < Slots.TEX_COORD_SETS; set++) {
            Attribute own = draw.geometry().attributes()[Slots.TEX_COORD + set];
            if (own.stride() != 0 || own.size() > 1 || own.mantissa(0, 0) != 0) {
                made |= ((1 << own.size()) - 1) << (4 * set);
            }
        }
        for (CoordinateSet set : draw.vertex().coordinateSets()) {
            made |= set.varying(made >> (4 * set.number()) & 0b1111) << (4 * set.number());
        }
        return made;
    }

    /** A bit for each of a set's s, t, r and q that is carried. */
    public int components(int set) {
        return texcoords >> (4 * set) & 0b1111;
    }

    /** Where a set's s, t, r or q is in {@link Vertex#coordinates}, or {@link #ABSENT}. */
    public int slot(int set, int component) {
        int bit = 1 << (4 * set + component);
        return (texcoords & bit) == 0 ? ABSENT : Integer.bitCount(texcoords & (bit - 1));
    }
}

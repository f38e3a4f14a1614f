package rastersim.datapath;

import rastersim.command.Draw;
import rastersim.command.FragmentState;
import rastersim.command.Slots;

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

    private static int coordinatesMade(Draw draw) {
        int made = 0;
        for (int set = 0; set < Slots.TEX_COORD_SETS; set++) {
            var given = draw.geometry().attributes()[Slots.TEX_COORD + set];
            if (given.stride() != 0 || given.size() > 1 || given.mantissa(0, 0) != 0) {
                made |= ((1 << given.size()) - 1) << (4 * set);
            }
        }
        return made;
    }

    /** Where a set's s, t, r or q is in {@link Vertex#coordinates}, or {@link #ABSENT}. */
    public int slot(int set, int component) {
        int bit = 1 << (4 * set + component);
        return (texcoords & bit) == 0 ? ABSENT : Integer.bitCount(texcoords & (bit - 1));
    }
}

package rastersim.datapath.vertex;

import rastersim.datapath.DrawState;
import rastersim.datapath.Vertex;

/**
 * The host's memory of a large mesh's shaded vertices, and no part of the design: a vertex that the design transforms
 * again still takes its cycles, but comes out the same. It is direct-mapped, with an entry the size of a host cache
 * line.
 */
final class ShadedVertices {
    private static final int ENTRIES = 1 << 16;

    /** Below this the caches in front of it find most vertices. */
    private static final int MIN_VERTICES = 1 << 10;

    /** A tag, three words of position, two of colour and exponent, and the coordinates. */
    private static final int ENTRY_WORDS = 8;

    private static final int COORDINATES = 2;
    private static final int CHANNEL_BITS = 21;
    private static final int CHANNEL_MASK = (1 << CHANNEL_BITS) - 1;

    private long[] words = {};

    /** Whether a draw's vertices can come again, and may fit an entry. */
    static boolean serves(DrawState state) {
        return state.geometry().indices() != null
                && state.geometry().vertexCount() >= MIN_VERTICES
                && state.varyings.count <= COORDINATES
                && !state.draw.vertex().twoSided();
    }

    /** Returns whether it had the vertex. */
    boolean find(DrawState state, int index, Vertex out) {
        int at = place(index);
        if (at >= words.length || words[at] != tag(state, index)) return false;
        out.x = words[at + 1];
        out.y = words[at + 2];
        out.z = (int) words[at + 3];
        out.w = (int) (words[at + 3] >> Integer.SIZE);
        out.red = channel(words[at + 4], 0);
        out.green = channel(words[at + 4], 1);
        out.blue = channel(words[at + 4], 2);
        out.alpha = (int) words[at + 5];
        out.exponent = (int) (words[at + 5] >> Integer.SIZE);
        out.coordinates[0] = words[at + 6];
        out.coordinates[1] = words[at + 7];
        out.coordinateCount = state.varyings.count;
        out.secondaryRed = 0;
        out.secondaryGreen = 0;
        out.secondaryBlue = 0;
        out.twoSided = false;
        out.size = 0;
        return true;
    }

    void keep(DrawState state, int index, Vertex vertex) {
        if ((vertex.secondaryRed | vertex.secondaryGreen | vertex.secondaryBlue | vertex.size) != 0) return;
        int at = place(index);
        if (at >= words.length) {
            words = new long[ENTRY_WORDS * Math.min(ENTRIES, state.geometry().vertexCount())];
        }
        words[at] = tag(state, index);
        words[at + 1] = vertex.x;
        words[at + 2] = vertex.y;
        words[at + 3] = pair(vertex.z, vertex.w);
        words[at + 4] = vertex.red | (long) vertex.green << CHANNEL_BITS | (long) vertex.blue << (2 * CHANNEL_BITS);
        words[at + 5] = pair(vertex.alpha, vertex.exponent);
        words[at + 6] = vertex.coordinates[0];
        words[at + 7] = vertex.coordinates[1];
    }

    private static int place(int index) {
        return (index & (ENTRIES - 1)) * ENTRY_WORDS;
    }

    private static long tag(DrawState state, int index) {
        return (state.number + 1) << Integer.SIZE | index;
    }

    private static long pair(int low, int high) {
        return Integer.toUnsignedLong(low) | (long) high << Integer.SIZE;
    }

    private static int channel(long word, int place) {
        return (int) (word >> (CHANNEL_BITS * place)) & CHANNEL_MASK;
    }
}

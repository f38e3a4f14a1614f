package rastersim.workload.model;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/** Numbers each distinct combination of position, uv, normal and colour indices, in order of first use. */
final class VertexTable {
    static final int POSITION = 0;
    static final int UV = 1;
    static final int NORMAL = 2;
    static final int COLOR = 3;

    /** The vertex before this one in its hash bucket. */
    private static final int PREVIOUS = 4;

    private static final int FIELDS = 5;
    private static final int NO_VERTEX = -1;
    private static final int BLOCK_BITS = 10;

    private final IntArrayList rows = new IntArrayList();
    private int[] buckets = {NO_VERTEX};

    int size() {
        return rows.size() / FIELDS;
    }

    int get(int vertex, int field) {
        return rows.get(vertex * FIELDS + field);
    }

    /** Whether any vertex has, in this field, an index into a list of that length. */
    boolean uses(int field, int length) {
        for (int vertex = 0; vertex < size(); vertex++) {
            if (get(vertex, field) != MeshBuilder.ABSENT && get(vertex, field) < length) return true;
        }
        return false;
    }

    int vertex(int position, int uv, int normal, int color) {
        for (int v = buckets[bucket(position, uv, normal, color)]; v != NO_VERTEX; v = get(v, PREVIOUS)) {
            if (get(v, POSITION) == position
                    && get(v, UV) == uv
                    && get(v, NORMAL) == normal
                    && get(v, COLOR) == color) {
                return v;
            }
        }
        int added = size();
        rows.add(position, uv);
        rows.add(normal, color);
        rows.add(NO_VERTEX);
        if (added < buckets.length) link(added);
        else rehash();
        return added;
    }

    private void rehash() {
        buckets = new int[2 * buckets.length];
        Arrays.fill(buckets, NO_VERTEX);
        for (int vertex = 0; vertex < size(); vertex++) link(vertex);
    }

    private void link(int vertex) {
        int bucket = bucket(get(vertex, POSITION), get(vertex, UV), get(vertex, NORMAL), get(vertex, COLOR));
        rows.set(vertex * FIELDS + PREVIOUS, buckets[bucket]);
        buckets[bucket] = vertex;
    }

    /** Neighbouring indices get neighbouring buckets, which keeps a large mesh's lookups in the host's cache. */
    private int bucket(int position, int uv, int normal, int color) {
        int block = BitMixer.mix32(position >> BLOCK_BITS);
        return (block + position + 3 * uv + 5 * normal + 7 * color) & (buckets.length - 1);
    }
}

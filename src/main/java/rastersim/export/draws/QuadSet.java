package rastersim.export.draws;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Places on the screen, by number. A frame has many small draws, so a few places are kept as a list and not as bits.
 */
final class QuadSet {
    private static final int MAX_LISTED = 2048;

    private IntArrayList listed = new IntArrayList(0);
    private @Nullable BitSet bits;

    void add(int place) {
        if (bits == null && listed.size() < MAX_LISTED) listed.add(place);
        else toBits().set(place);
    }

    BitSet toBits() {
        if (bits == null) {
            bits = new BitSet();
            for (int i = 0; i < listed.size(); i++) bits.set(listed.get(i));
            listed = new IntArrayList(0);
        }
        return bits;
    }
}

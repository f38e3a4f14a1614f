package rastersim.pipeline.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class VertexTagsTest {
    /** The indices differ mostly in their high bits, so that they share their hints. */
    @Property(seed = "1", tries = 100)
    void theTagsHoldTheLastVerticesThatMissed(@ForAll long seed) {
        Random random = new Random(seed);
        int entries = random.nextInt(13);
        VertexTags tags = new VertexTags(entries);
        Map<Integer, Integer> slots = new LinkedHashMap<>();
        for (int lookup = 0; lookup < 500; lookup++) {
            if (random.nextInt(100) == 0) {
                tags.clear();
                slots.clear();
            }
            int index = (random.nextInt(1, 6) << 16) - random.nextInt(4);
            assertThat(tags.find(index)).isEqualTo(slots.getOrDefault(index, VertexTags.ABSENT));
            if (slots.containsKey(index)) continue;
            slots.put(index, tags.insert(index));
            if (slots.size() > entries) slots.remove(slots.keySet().iterator().next());
            assertThat(slots.values()).doesNotHaveDuplicates();
        }
    }
}

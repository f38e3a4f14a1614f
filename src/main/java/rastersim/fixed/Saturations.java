package rastersim.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The limits of one datapath's named values, and which of them were reached. For one thread. */
public final class Saturations {
    private final List<Limit> limits = new ArrayList<>();
    private long primitive;
    private long total;

    /** A value that runs from {@code -max} to {@code max}. */
    public Limit limit(String value, long max) {
        Limit limit = new Limit(value, max);
        limits.add(limit);
        return limit;
    }

    /** Names the primitive that the saturations from now on are put down to. */
    public void blame(long primitive) {
        this.primitive = primitive;
    }

    /** How many there have been, of all values. */
    public long total() {
        return total;
    }

    /** The values that saturated in any of the datapaths, by name. */
    public static List<Saturation> report(List<Saturations> datapaths) {
        Map<String, Saturation> byValue = new TreeMap<>();
        for (Saturations datapath : datapaths) {
            for (Limit limit : datapath.limits) {
                if (limit.count == 0) continue;
                byValue.merge(limit.value, new Saturation(limit.value, limit.count, limit.first), Saturations::add);
            }
        }
        return List.copyOf(byValue.values());
    }

    private static Saturation add(Saturation a, Saturation b) {
        return new Saturation(a.value(), a.count() + b.count(), Math.min(a.firstPrimitive(), b.firstPrimitive()));
    }

    /** The range of one named value. */
    public final class Limit {
        private final String value;
        private final long max;
        private long count;
        private long first = Long.MAX_VALUE;

        private Limit(String value, long max) {
            this.value = value;
            this.max = max;
        }

        /** The number itself, or the nearer end of the range, which is counted. */
        public long fit(long number) {
            return fit(number, 0);
        }

        /** As {@link #fit(long)}, in a range that many bits narrower. */
        public long fit(long number, int spareBits) {
            long end = max >> spareBits;
            if (number <= end && number >= -end) return number;
            count++;
            total++;
            first = Math.min(first, primitive);
            return number < 0 ? -end : end;
        }

        /** As {@link #fit}, for a result that no pixel shows and that therefore is not counted. */
        public long fitQuietly(long number) {
            return Bits.clamp(number, -max, max);
        }
    }
}

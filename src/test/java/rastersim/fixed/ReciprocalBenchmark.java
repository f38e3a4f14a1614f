package rastersim.fixed;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import rastersim.config.Config;
import rastersim.datapath.Precision;
import rastersim.testing.JmhDefaults;

/** The default design's reciprocal, which perspective correction takes once for each fragment. */
public class ReciprocalBenchmark extends JmhDefaults {
    private static final int DIVISORS = 1024;

    private final Reciprocal reciprocal = new Precision(Config.DEFAULT).reciprocal;
    private final long[] divisors = new Random(1).longs(DIVISORS, 1, 1L << 40).toArray();

    @Benchmark
    @OperationsPerInvocation(DIVISORS)
    public long reciprocal() {
        long sum = 0;
        for (long divisor : divisors) sum += reciprocal.mantissa(divisor);
        return sum;
    }
}

package rastersim.cli;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rastersim.explore.tune.Budget;
import rastersim.explore.tune.Goal;
import rastersim.input.BadInputException;

/** The flags that say what {@code tune} is to find. */
final class GoalFlags {
    private static final String DECIMAL = "([0-9]{1,12}\\.?|[0-9]{0,12}\\.[0-9]+)";
    private static final Pattern BITS =
            Pattern.compile(DECIMAL + "(k|m|g|ki|mi|gi|)(bits?)?", Pattern.CASE_INSENSITIVE);

    @Option(
            names = "--within",
            paramLabel = "PERCENT",
            description = "Find the fewest FIFO bits at which each workload takes at most that much longer"
                    + " than with every FIFO at 1024. Default: 1.")
    private @Nullable String within;

    @Option(
            names = "--budget",
            paramLabel = "BITS",
            description = "Find the fastest design whose storage fits, as in 900000, 900k or 1.5M.")
    private @Nullable String bits;

    @Option(names = "--block-rams", paramLabel = "N", description = "The same for a budget in block RAMs.")
    private @Nullable Long blockRams;

    @Option(
            names = "--fps",
            paramLabel = "N",
            description = "Find the least storage at which the worst frame makes that rate.")
    private @Nullable String framesPerSecond;

    Goal goal() {
        if (blockRams != null && (blockRams < 0 || blockRams > Integer.MAX_VALUE)) {
            throw new BadInputException("--block-rams takes a number of blocks, as in 50, not " + blockRams);
        }
        Budget budget = new Budget(
                bits == null ? OptionalLong.empty() : OptionalLong.of(bits(bits)),
                blockRams == null ? OptionalLong.empty() : OptionalLong.of(blockRams));
        if (framesPerSecond == null && !budget.isGiven()) {
            return new Goal.Within(percent(within == null ? "1" : within));
        }
        if (within != null) {
            throw new BadInputException(
                    "--within sizes only the FIFOs, and cannot go with --budget, --block-rams or --fps");
        }
        if (framesPerSecond == null) return new Goal.Fastest(budget);
        if (!framesPerSecond.matches(DECIMAL) || Double.parseDouble(framesPerSecond) == 0) {
            throw new BadInputException(
                    "--fps takes frames per second, as in 60 or 29.97, not '" + framesPerSecond + "'");
        }
        return new Goal.FrameRate(Double.parseDouble(framesPerSecond), budget);
    }

    private static double percent(String text) {
        if (!text.matches("([0-9]{1,6}\\.?|[0-9]{0,6}\\.[0-9]+)%?")) {
            throw new BadInputException("--within takes a percentage, as in 2 or 0.5, not '" + text + "'");
        }
        return Double.parseDouble(text.replace("%", ""));
    }

    /** k, M and G are powers of 1,000; Ki, Mi and Gi, of 1,024. */
    private static long bits(String text) {
        Matcher parts = BITS.matcher(text.replaceAll("[ _]|,(?=[0-9]{3}(?![0-9]))", ""));
        long bits = 0;
        if (parts.matches()) {
            String prefix = parts.group(2).toLowerCase(Locale.ROOT);
            int power = prefix.isEmpty() ? 0 : 1 + "kmg".indexOf(prefix.charAt(0));
            BigDecimal unit =
                    BigDecimal.valueOf(prefix.endsWith("i") ? 1024 : 1000).pow(power);
            bits = new BigDecimal(parts.group(1))
                    .multiply(unit)
                    .min(BigDecimal.valueOf(1L << 52))
                    .longValue();
        }
        if (bits == 0) {
            throw new BadInputException(
                    "--budget takes a number of bits, as in 900000, 900k or 1.5M, not '" + text + "'");
        }
        return bits;
    }
}

package rastersim.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
    private static final BigInteger LIMIT = BigInteger.valueOf(Rounding.PRODUCT_LIMIT);

    private static long expected(BigInteger exact, int bits, Rounding rounding) {
        BigInteger half =
                rounding == Rounding.NEAREST ? BigInteger.ONE.shiftLeft(bits).shiftRight(1) : BigInteger.ZERO;
        return exact.add(half).shiftRight(bits).min(LIMIT).max(LIMIT.negate()).longValueExact();
    }

    private static BigInteger product(long a, long b) {
        return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
    }

    @Test
    void tiesRoundUpAndTruncationRoundsDown() {
        assertThat(Rounding.NEAREST.shift(5, 1)).isEqualTo(3);
        assertThat(Rounding.NEAREST.shift(-5, 1)).isEqualTo(-2);
        assertThat(Rounding.TRUNCATE.shift(5, 1)).isEqualTo(2);
        assertThat(Rounding.TRUNCATE.shift(-5, 1)).isEqualTo(-3);
    }

    @Property(seed = "1", tries = 5000)
    void aWideProductIsExactOrSaturated(
            @ForAll long a, @ForAll long b, @ForAll @IntRange(max = 126) int bits, @ForAll Rounding rounding) {
        assertThat(rounding.multiply(a >> 1, b >> 1, bits))
                .isEqualTo(expected(product(a >> 1, b >> 1), bits, rounding));
    }

    @Property(seed = "1")
    void aWideSumIsExact(
            @ForAll long a, @ForAll long b, @ForAll long c, @ForAll int d, @ForAll @IntRange(max = 100) int bits) {
        BigInteger exact = product(a, b >> 1).add(product(c, d));
        WideSum sum = new WideSum().add(a, b >> 1).add(c, d);
        assertThat(sum.signum()).isEqualTo(exact.signum());
        assertThat(sum.length()).isEqualTo(exact.bitLength());
        assertThat(sum.shift(bits, Rounding.NEAREST)).isEqualTo(expected(exact, bits, Rounding.NEAREST));
    }

    /** The seed is off by at most half an interval, 2^-(table + 1), and each step squares the error. */
    @Property(seed = "1", tries = 3000)
    void eachNewtonStepDoublesTheReciprocalsCorrectBits(
            @ForAll @LongRange(min = 1) long x,
            @ForAll @IntRange(min = 2, max = 10) int table,
            @ForAll @IntRange(max = 4) int steps) {
        double inverse =
                Math.scalb((double) new Reciprocal(table, steps, Rounding.NEAREST).mantissa(x), -Reciprocal.shift(x));
        assertThat(inverse * x).isCloseTo(1, within(Math.pow(2, -((table + 1) << steps)) + 0x1p-29));
    }

    @Test
    void theDefaultReciprocalOfAPowerOfTwoIsExact() {
        assertThat(new Reciprocal(8, 2, Rounding.NEAREST).mantissa(1L << 17)).isEqualTo(1L << Reciprocal.BITS);
    }

    @Property(seed = "1")
    void theInverseSquareRootHas21Bits(@ForAll @LongRange(min = 1) long x) {
        double inverse = Math.scalb((double) InverseSquareRoot.mantissa(x), -InverseSquareRoot.shift(x));
        assertThat(inverse * Math.sqrt(x)).isCloseTo(1, within(0x1p-21));
    }

    @Property(seed = "1")
    void aSquareRootRoundsUp(@ForAll @LongRange(min = 1, max = (1L << 62) - 1) long x) {
        assertThat(Bits.squareRootUp(x))
                .isEqualTo(BigInteger.valueOf(x - 1).sqrt().longValue() + 1);
    }

    @Property(seed = "1")
    void tablesAgreeWithFloatingPointTo21Bits(@ForAll @DoubleRange(min = -20, max = 20) @Scale(6) double number) {
        long fixed = Math.round(Math.scalb(number, 30));
        assertThat(Math.scalb((double) Transcendental.sin(fixed, 30), -30))
                .isCloseTo(Math.sin(number), within(0x1p-21));
        assertThat(Math.scalb((double) Transcendental.cos(fixed, 30), -30))
                .isCloseTo(Math.cos(number), within(0x1p-21));
        long power = Transcendental.exp2(fixed, 40, Rounding.NEAREST);
        assertThat(Math.scalb((double) power, -40) / Math.pow(2, number)).isCloseTo(1, within(0x1p-20));
        assertThat(Math.scalb((double) Transcendental.log2(power, 40), -30))
                .isCloseTo(Math.log(power) / Math.log(2) - 40, within(0x1p-21));
    }

    @Test
    void saturationsAreCountedByNameWithTheFirstPrimitive() {
        Saturations one = new Saturations();
        Saturations other = new Saturations();
        Saturations.Limit first = one.limit("slope", 100);
        Saturations.Limit second = other.limit("slope", 100);
        one.limit("unused", 1).fit(1);
        one.blame(9);
        other.blame(4);
        assertThat(List.of(first.fit(101), first.fit(-100), second.fit(-500), second.fitQuietly(700)))
                .containsExactly(100L, -100L, -100L, 100L);
        assertThat(Saturations.report(List.of(one, other))).containsExactly(new Saturation("slope", 2, 4));
    }
}

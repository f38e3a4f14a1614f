package rastersim.workload.samples;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Lines of words, as traces and OBJ files have them. */
final class Script {
    private static final int DECIMALS = 3;

    private final StringBuilder text = new StringBuilder();

    /** Begins a trace that says what it is for. */
    static Script trace(String purpose) {
        return new Script().line("rtrace 1").line("# " + purpose).line("size 640 480");
    }

    Script line(String command, double... numbers) {
        text.append(command);
        if (numbers.length > 0) {
            text.append(Arrays.stream(numbers).mapToObj(Script::number).collect(Collectors.joining(" ", " ", "")));
        }
        text.append('\n');
        return this;
    }

    Script section(String comment) {
        return line("").line("# " + comment);
    }

    Script camera(double degrees, double near, double far, double... eyeAndTarget) {
        line("matrix projection")
                .line("perspective", degrees, 4.0 / 3, near, far)
                .line("matrix modelview");
        double[] lookAt = Arrays.copyOf(eyeAndTarget, 9);
        lookAt[7] = 1;
        return line("lookat", lookAt);
    }

    /** Draws an asset at a place, scaled evenly and turned about y. */
    Script place(String asset, double x, double y, double z, double scale, double degrees) {
        line("push").line("translate", x, y, z);
        if (degrees != 0) line("rotate", degrees, 0, 1, 0);
        if (scale != 1) line("scale", scale, scale, scale);
        return mesh(asset).line("pop");
    }

    Script mesh(String asset) {
        return line("mesh assets/" + asset + ".obj");
    }

    /** Bands of colour over the screen, before any camera is set. Each row is y, red, green and blue. */
    Script backdrop(double[]... rows) {
        line("begin triangle-strip");
        for (double[] row : rows) {
            line("color", row[1], row[2], row[3]).line("vertex", -1, row[0]).line("vertex", 1, row[0]);
        }
        return line("end");
    }

    /** A rectangle on the ground, with a texture repeat every {@code period} units. */
    Script ground(double left, double right, double near, double far, double period) {
        line("begin triangle-fan");
        for (double[] corner : new double[][] {{left, near}, {right, near}, {right, far}, {left, far}}) {
            line("uv", corner[0] / period, -corner[1] / period).line("vertex", corner[0], 0, corner[1]);
        }
        return line("end");
    }

    /** A bright colour from a wheel that goes round once from 0 to 1. */
    Script hue(double turn, double alpha) {
        double[] rgba = {0, 0, 0, alpha};
        for (int i = 0; i < 3; i++) rgba[i] = 0.6 + 0.4 * StrictMath.cos(2 * Math.PI * (turn - i / 3.0));
        return line("color", alpha == 1 ? Arrays.copyOf(rgba, 3) : rgba);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}

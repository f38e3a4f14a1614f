package rastersim.workload.samples;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.sin;

import java.awt.image.BufferedImage;
import java.util.function.BiFunction;

/** The sample textures. All tile seamlessly. */
final class Pictures {
    private static final double TURN = 2 * Math.PI;

    private Pictures() {}

    /** Two by two slabs of veined stone, light and dark. */
    static BufferedImage marble() {
        return paint(128, (u, v) -> {
            double wander = sin(TURN * (2 * u - v)) + 0.5 * sin(TURN * (3 * u + 5 * v)) + 0.2 * sin(TURN * 11 * u);
            double vein = StrictMath.pow(1 - Math.abs(sin(TURN * (u + 2 * v) + wander)), 4);
            double stone = (u < 0.5) == (v < 0.5) ? 0.9 - 0.2 * vein : 0.24 + 0.12 * vein;
            double joint = Math.min(Math.abs(sin(TURN * u)), Math.abs(sin(TURN * v))) < 0.04 ? 0.5 : 1;
            return new double[] {stone * joint, stone * joint, stone * joint, 1};
        });
    }

    /** A glazed tile with an eight-petalled flower. */
    static BufferedImage tile() {
        return paint(64, (u, v) -> flower(u, v, 0));
    }

    /** Eight by eight flowers in changing colours: 4 MiB of texels, far more than a texture cache holds. */
    static BufferedImage mosaic() {
        return paint(1024, (u, v) -> flower(8 * u % 1, 8 * v % 1, ((int) (8 * u) + (int) (8 * v)) % 4));
    }

    /** White, fading from the centre to nothing. */
    static BufferedImage glow() {
        return paint(64, (u, v) -> {
            double fade = Math.max(0, 1 - 2 * hypot(u - 0.5, v - 0.5));
            return new double[] {1, 1, 1, fade * fade};
        });
    }

    /** Crossed laths with holes between them. */
    static BufferedImage lattice() {
        return paint(128, (u, v) -> {
            double lath = Math.max(0, Math.max(cos(4 * TURN * (u + v)), cos(4 * TURN * (u - v))));
            return new double[] {0.45 + 0.45 * lath, 0.3 + 0.4 * lath, 0.2 + 0.2 * lath, lath > 0.75 ? 1 : 0};
        });
    }

    private static double[] flower(double u, double v, int scheme) {
        double[][] glazes = {{0.1, 0.3, 0.6, 1}, {0.1, 0.58, 0.6, 1}, {0.93, 0.68, 0.2, 1}, {0.78, 0.3, 0.22, 1}};
        double[] white = {0.95, 0.93, 0.86, 1};
        double radius = hypot(u - 0.5, v - 0.5);
        double petal = 0.3 + 0.08 * cos(8 * StrictMath.atan2(v - 0.5, u - 0.5));
        if (Math.max(Math.abs(u - 0.5), Math.abs(v - 0.5)) > 0.48) return new double[] {0.2, 0.2, 0.22, 1};
        if (radius < 0.1 || radius > 0.58) return glazes[(scheme + 2) % 4];
        if (radius < 0.14 || (radius > petal && radius < 0.5)) return white;
        return glazes[radius < petal ? scheme : (scheme + 1) % 4];
    }

    private static BufferedImage paint(int side, BiFunction<Double, Double, double[]> rgbaAt) {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < side * side; i++) {
            int x = i % side;
            int y = i / side;
            double[] rgba = rgbaAt.apply((x + 0.5) / side, (y + 0.5) / side);
            int argb = (int) Math.round(255 * rgba[3]);
            for (int channel = 0; channel < 3; channel++) argb = (argb << 8) | (int) Math.round(255 * rgba[channel]);
            image.setRGB(x, y, argb);
        }
        return image;
    }
}

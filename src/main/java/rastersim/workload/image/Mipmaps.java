package rastersim.workload.image;

import java.util.ArrayList;
import java.util.List;
import rastersim.command.Texture.Level;

/**
 * Builds mipmaps as Mesa's {@code glGenerateMipmap} does: each texel is a bilinear sample of the level before, taken at
 * its centre. For even sizes that is the mean of four texels.
 */
public final class Mipmaps {
    private Mipmaps() {}

    /** The image itself, and then each smaller level down to 1x1. */
    public static List<Level> of(TextureImage image) {
        List<Level> levels = new ArrayList<>();
        Level level = new Level(image.width(), image.height(), image.texels());
        levels.add(level);
        while (level.width() > 1 || level.height() > 1) {
            level = halve(level);
            levels.add(level);
        }
        return List.copyOf(levels);
    }

    /** The next smaller level. That of a 3D texture takes the mean of each two slices. */
    public static Level halve(Level source) {
        int width = Math.max(1, source.width() / 2);
        int height = Math.max(1, source.height() / 2);
        int depth = Math.max(1, source.depth() / 2);
        int[] texels = new int[width * height * depth];
        for (int row = 0; row < height * depth; row++) {
            double v = (row % height + 0.5) * source.height() / height - 0.5;
            int slice = 2 * (row / height);
            for (int x = 0; x < width; x++) {
                double u = (x + 0.5) * source.width() / width - 0.5;
                int near = sample(source, u, v, slice);
                int far = source.depth() == 1 ? near : sample(source, u, v, slice + 1);
                texels[row * width + x] = (near | far) - (((near ^ far) & 0xFEFE_FEFE) >>> 1);
            }
        }
        return new Level(width, height, depth, texels, false);
    }

    private static int sample(Level level, double u, double v, int slice) {
        int left = (int) u;
        int right = Math.min(left + 1, level.width() - 1);
        int lower = (slice * level.height() + (int) v) * level.width();
        int upper = (slice * level.height() + Math.min((int) v + 1, level.height() - 1)) * level.width();
        int[] texels = level.texels();
        int result = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            double below = mix(texels[lower + left], texels[lower + right], shift, u - left);
            double above = mix(texels[upper + left], texels[upper + right], shift, u - left);
            result |= (int) Math.round(below + (above - below) * (v - (int) v)) << shift;
        }
        return result;
    }

    private static double mix(int from, int to, int shift, double weight) {
        return ((from >> shift) & 0xFF) * (1 - weight) + ((to >> shift) & 0xFF) * weight;
    }
}

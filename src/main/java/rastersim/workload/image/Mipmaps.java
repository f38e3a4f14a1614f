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

    private static Level halve(Level source) {
        int width = Math.max(1, source.width() / 2);
        int height = Math.max(1, source.height() / 2);
        int[] texels = new int[width * height];
        for (int y = 0; y < height; y++) {
            double v = (y + 0.5) * source.height() / height - 0.5;
            for (int x = 0; x < width; x++) {
                texels[y * width + x] = sample(source, (x + 0.5) * source.width() / width - 0.5, v);
            }
        }
        return new Level(width, height, texels);
    }

    private static int sample(Level level, double u, double v) {
        int left = (int) u;
        int right = Math.min(left + 1, level.width() - 1);
        int lower = ((int) v) * level.width();
        int upper = Math.min((int) v + 1, level.height() - 1) * level.width();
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

package rastersim.workload.image;

/**
 * A decoded picture.
 *
 * @param name where it came from; images of one name are the same image
 * @param texels 0xAARRGGBB, row by row from the bottom
 */
public record TextureImage(String name, int width, int height, int[] texels) {
    public static TextureImage white() {
        return new TextureImage("white", 1, 1, new int[] {0xFFFFFFFF});
    }

    /** These colours with the mask's alpha, or its green if it is opaque all over, at the finer of the two sizes. */
    public TextureImage maskedBy(TextureImage mask) {
        int shift = mask.isOpaque() ? 8 : 24;
        int across = Math.max(width, mask.width);
        int down = Math.max(height, mask.height);
        int[] masked = new int[across * down];
        for (int y = 0; y < down; y++) {
            for (int x = 0; x < across; x++) {
                int alpha = mask.nearest(x, y, across, down) >> shift;
                masked[y * across + x] = (alpha << 24) | (nearest(x, y, across, down) & 0xFFFFFF);
            }
        }
        return new TextureImage(name + " masked by " + mask.name, across, down, masked);
    }

    private int nearest(int x, int y, int across, int down) {
        return texels[y * height / down * width + x * width / across];
    }

    private boolean isOpaque() {
        for (int texel : texels) {
            if (texel >>> 24 != 0xFF) return false;
        }
        return true;
    }
}

package rastersim.export.draws;

import java.util.Arrays;
import java.util.List;
import rastersim.analysis.Image;
import rastersim.command.Size;
import rastersim.fixed.Bits;

/**
 * The frame that took the most cycles; of equals, the first.
 *
 * @param costliest a few of its {@code draws}, from the costliest down
 * @param quadSide pixels along a quad's side
 */
public record WorstFrame(int number, long cycles, Image picture, long draws, List<DrawCost> costliest, int quadSide) {
    private static final int MAX_WIDTH = 640;
    private static final int HIGHLIGHT = 0xE69F00;

    /**
     * The picture, tinted where the draw made fragments, hidden or not, and dark grey elsewhere. A wide one is thinned
     * out.
     */
    public Image highlight(DrawCost draw) {
        Size whole = picture.size();
        int step = Bits.divideUp(whole.width(), MAX_WIDTH);
        Size size = new Size(Bits.divideUp(whole.width(), step), Bits.divideUp(whole.height(), step));
        int[] pixels = new int[size.width() * size.height()];
        Arrays.setAll(
                pixels, at -> grey(picture.pixels()[(at / size.width() * whole.width() + at % size.width()) * step]));
        int across = Bits.divideUp(whole.width(), quadSide);
        draw.quads.toBits().stream().forEach(quad -> {
            int left = quad % across * quadSide;
            int top = quad / across * quadSide;
            for (int y = top; y < Math.min(top + quadSide, whole.height()); y++) {
                for (int x = left; x < Math.min(left + quadSide, whole.width()); x++) {
                    pixels[y / step * size.width() + x / step] =
                            half(picture.pixels()[y * whole.width() + x]) + half(HIGHLIGHT);
                }
            }
        });
        return new Image(size, pixels);
    }

    private static int grey(int rgb) {
        return ((rgb >> 16 & 0xFF) + (rgb >> 8 & 0xFF) + (rgb & 0xFF)) / 7 * 0x010101;
    }

    private static int half(int rgb) {
        return rgb >> 1 & 0x7F7F7F;
    }
}

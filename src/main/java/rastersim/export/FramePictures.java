package rastersim.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import rastersim.analysis.Image;
import rastersim.command.Size;
import rastersim.datapath.Frame;

/** A frame's depth and overdraw as pictures. */
public final class FramePictures {
    /** By fragments shaded; the last also stands for more. Black, then steps of viridis. */
    private static final int[] OVERDRAW = {
        0x000000, 0x46327e, 0x365c8d, 0x277f8e, 0x1fa187, 0x4ac16d, 0xa0da39, 0xfde725, 0xffffff
    };

    private static final int SWATCH_WIDTH = 32;
    private static final int SWATCH_HEIGHT = 12;
    private static final int MARGIN = 8;
    private static final int LEGEND_HEIGHT = 60;
    private static final int LEGEND_BACKGROUND = 0x303030;

    private FramePictures() {}

    /** The range of depths in use, stretched from white (least) to dark grey. Either end of the format is black. */
    public static Image depth(Frame frame) {
        long end = (1L << frame.depthBits()) - 1;
        long least = end;
        long most = 0;
        for (int raw : frame.depth()) {
            long depth = Integer.toUnsignedLong(raw);
            if (depth == 0 || depth == end) continue;
            least = Math.min(least, depth);
            most = Math.max(most, depth);
        }
        double step = 215.0 / Math.max(1, most - least);
        int[] pixels = new int[frame.depth().length];
        for (int at = 0; at < pixels.length; at++) {
            long depth = Integer.toUnsignedLong(frame.depth()[at]);
            if (depth != 0 && depth != end) pixels[at] = (255 - (int) ((depth - least) * step + 0.5)) * 0x010101;
        }
        return new Image(frame.size(), pixels);
    }

    /** Fragments shaded per pixel, above a legend. */
    public static Image overdraw(Frame frame) {
        Size size = frame.size();
        int width = Math.max(size.width(), OVERDRAW.length * SWATCH_WIDTH + 2 * MARGIN);
        int[] pixels = new int[width * (size.height() + LEGEND_HEIGHT)];
        Arrays.fill(pixels, LEGEND_BACKGROUND);
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                pixels[y * width + x] = OVERDRAW[Math.min(frame.shaded()[y * size.width() + x], OVERDRAW.length - 1)];
            }
        }
        if (Fonts.available()) System.arraycopy(labels(width), 0, pixels, size.height() * width, width * LEGEND_HEIGHT);
        for (int y = 0; y < SWATCH_HEIGHT; y++) {
            int start = (size.height() + 26 + y) * width + MARGIN;
            for (int x = 0; x < OVERDRAW.length * SWATCH_WIDTH; x++) pixels[start + x] = OVERDRAW[x / SWATCH_WIDTH];
        }
        return new Image(new Size(width, size.height() + LEGEND_HEIGHT), pixels);
    }

    private static int[] labels(int width) {
        BufferedImage canvas = new BufferedImage(width, LEGEND_HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = canvas.createGraphics();
        pen.setBackground(new Color(LEGEND_BACKGROUND));
        pen.clearRect(0, 0, width, LEGEND_HEIGHT);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setFont(Fonts.plain(14));
        pen.drawString("Fragments shaded per pixel", MARGIN, 19);
        for (int count = 0; count < OVERDRAW.length; count++) {
            String label = count + (count == OVERDRAW.length - 1 ? "+" : "");
            int indent = (SWATCH_WIDTH - pen.getFontMetrics().stringWidth(label)) / 2;
            pen.drawString(label, MARGIN + count * SWATCH_WIDTH + indent, 54);
        }
        pen.dispose();
        return Image.of(canvas).pixels();
    }
}

package rastersim.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jfree.chart.JFreeChart;
import rastersim.analysis.Image;
import rastersim.export.Png;

/** A chart, ready to be drawn. */
public final class Chart {
    /** Layout units; the file has {@link #SCALE} pixels to each, to stay sharp on dense screens. */
    static final int WIDTH = 640;

    static final int HEIGHT = 400;
    private static final double SCALE = 1.5;

    private final String name;
    private final JFreeChart chart;
    private final int height;

    Chart(String name, JFreeChart chart, int height) {
        this.name = name;
        this.chart = chart;
        this.height = height;
    }

    /** The file's name, without its extension. */
    public String name() {
        return name;
    }

    public String title() {
        return chart.getTitle().getText();
    }

    public byte[] png() {
        BufferedImage canvas =
                new BufferedImage((int) (WIDTH * SCALE), (int) (height * SCALE), BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = canvas.createGraphics();
        pen.scale(SCALE, SCALE);
        chart.draw(pen, new Rectangle2D.Double(0, 0, WIDTH, height));
        pen.dispose();
        return Png.encode(Image.of(canvas));
    }
}

package rastersim.config;

/** The standard timings of a display at 60 Hz. The totals include blanking. */
public enum VideoMode {
    OFF(0, 0, 0, 0, 0),
    VGA(640, 480, 800, 525, 25_175),
    SVGA(800, 600, 1056, 628, 40_000),
    XGA(1024, 768, 1344, 806, 65_000),
    HD(1280, 720, 1650, 750, 74_250),
    FULL_HD(1920, 1080, 2200, 1125, 148_500);

    public final int width;
    public final int height;
    public final int totalWidth;
    public final int totalHeight;
    public final int pixelKilohertz;

    VideoMode(int width, int height, int totalWidth, int totalHeight, int pixelKilohertz) {
        this.width = width;
        this.height = height;
        this.totalWidth = totalWidth;
        this.totalHeight = totalHeight;
        this.pixelKilohertz = pixelKilohertz;
    }

    @Override
    public String toString() {
        return this == OFF ? "off" : width + "x" + height;
    }
}

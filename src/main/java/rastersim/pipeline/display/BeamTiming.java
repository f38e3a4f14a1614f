package rastersim.pipeline.display;

import rastersim.config.Config;
import rastersim.config.FramebufferSettings;
import rastersim.config.ScanOutSettings;
import rastersim.config.Settings;
import rastersim.config.VideoMode;
import rastersim.fixed.Bits;
import rastersim.memory.Region;

/**
 * When the display needs each burst of the front buffer. A run starts in the blanking before a picture's first line.
 */
public final class BeamTiming {
    private static final long KILO = 1000;

    private final VideoMode mode;
    private final long clockKilohertz;
    private final int pixelBits;
    private final int burstBytes;
    private final int lineBytes;
    private final int burstsPerLine;

    public BeamTiming(Config config) {
        mode = config.get(ScanOutSettings.MODE);
        clockKilohertz = KILO * config.get(Settings.CLOCK_MHZ);
        pixelBits = FramebufferSettings.frontBits(config);
        burstBytes = config.get(ScanOutSettings.BURST_BYTES);
        lineBytes = Bits.divideUp(mode.width * pixelBits, Byte.SIZE);
        burstsPerLine = Bits.divideUp(lineBytes, burstBytes);
    }

    /** Bursts are numbered from 0 over the whole run. */
    long dueCycle(long burst) {
        long line = burst / burstsPerLine;
        long linesBefore = line / mode.height * mode.totalHeight + line % mode.height;
        long column = mode.totalWidth - mode.width + burst % burstsPerLine * burstBytes * Byte.SIZE / pixelBits;
        return cycles(linesBefore * mode.totalWidth + column);
    }

    long address(long burst) {
        return Region.FRONT.at(burst / burstsPerLine % mode.height * lineBytes + burst % burstsPerLine * burstBytes);
    }

    int bytes(long burst) {
        return (int) Math.min(burstBytes, lineBytes - burst % burstsPerLine * burstBytes);
    }

    public int burstsPerLine() {
        return burstsPerLine;
    }

    /** The time for which one burst's pixels are shown, rounded down. */
    public long burstCycles() {
        return cycles((long) burstBytes * Byte.SIZE / pixelBits);
    }

    /** With its blanking. */
    public long lineCycles() {
        return cycles(mode.totalWidth);
    }

    public long pictureCycles() {
        return cycles((long) mode.totalWidth * mode.totalHeight);
    }

    private long cycles(long pixelClocks) {
        return pixelClocks * clockKilohertz / mode.pixelKilohertz;
    }
}

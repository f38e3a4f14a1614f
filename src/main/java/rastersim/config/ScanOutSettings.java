package rastersim.config;

/** A display that reads the front buffer while the next frame is drawn. */
public final class ScanOutSettings {
    static final SettingList DECLARED = new SettingList();

    public static final Setting<Integer> DISPLAY_FIFO =
            DECLARED.fifo("display", "bursts of pixels, from their request until they are shown");
    public static final Setting<Integer> MEMORY_FIFO =
            DECLARED.fifo("memory_scanout", "the display's requests to memory");

    public static final Setting<VideoMode> MODE =
            DECLARED.choice("scanout.mode", VideoMode.OFF, "A display at 60 Hz that reads memory ahead of all others");
    public static final Setting<Integer> BURST_BYTES =
            DECLARED.range("scanout.burst_bytes", 64, 4, 4096, "bytes", "One of its requests");

    private ScanOutSettings() {}
}

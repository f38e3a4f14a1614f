package rastersim.config;

import java.util.List;
import rastersim.config.Choices.ClearMethod;
import rastersim.config.Choices.ImageLayout;
import rastersim.config.Choices.Residence;

/** Where the colour and depth buffers are, and how they are cleared and copied. */
public final class FramebufferSettings {
    static final SettingList DECLARED = new SettingList();

    public static final Setting<Residence> COLOR = DECLARED.choice(
            "framebuffer.color",
            Residence.CACHED,
            "The colour buffer is behind a tile cache, on chip, or in memory with no cache");
    public static final Setting<Residence> DEPTH =
            DECLARED.choice("framebuffer.depth", Residence.CACHED, "The same for the depth buffer");
    public static final Setting<ImageLayout> LAYOUT = DECLARED.choice(
            "framebuffer.layout", ImageLayout.TILED, "A buffer lies in memory tile by tile, or row by row");
    public static final Setting<Integer> PENDING = DECLARED.range(
            "framebuffer.pending",
            8,
            1,
            256,
            "quads",
            "With no cache: quads or single fragments between their read and the end of their write");

    public static final Setting<ClearMethod> CLEAR = DECLARED.choice(
            "framebuffer.clear", ClearMethod.FAST, "A clear sets a flag for each tile, or writes every sample");
    public static final Setting<Integer> CHIP_PIXELS = DECLARED.range(
            "framebuffer.chip_pixels",
            0,
            0,
            1 << 28,
            "samples",
            "On chip: room in each buffer; a larger frame is drawn in strips; 0 fits the frame");
    public static final Setting<Integer> FRONT_BITS = DECLARED.oneOf(
            "framebuffer.front_bits",
            0,
            List.of(0, 8, 16, 24, 32),
            "bits",
            "A pixel as it is copied out and shown; 0 for the colour buffer's width");

    private FramebufferSettings() {}

    /** The width of a pixel in the front buffer. */
    public static int frontBits(Config config) {
        int given = config.get(FRONT_BITS);
        return given > 0 ? given : config.get(PrecisionSettings.COLOR_FORMAT).bits();
    }
}

package rastersim.config;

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

    private FramebufferSettings() {}
}

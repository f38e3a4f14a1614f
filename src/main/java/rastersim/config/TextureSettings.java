package rastersim.config;

import java.util.List;
import rastersim.config.Choices.ColorFormat;
import rastersim.config.Choices.ImageLayout;
import rastersim.config.Choices.Residence;

/** The texture units, and the texels that they read. */
public final class TextureSettings {
    static final SettingList DECLARED = new SettingList();

    public static final Setting<Integer> UNITS = DECLARED.range(
            "texture.units", 2, 1, 8, "units", "Textures read side by side; a draw that reads more takes more passes");
    public static final Setting<Integer> SAMPLERS = DECLARED.range(
            "texture.samplers",
            8,
            0,
            8,
            "textures",
            "That one draw can use, each with its filters, wraps and combiners");
    public static final Setting<Boolean> VOLUMES =
            DECLARED.flag("texture.cube_and_3d", "Requests have a third coordinate, for cube maps and 3D textures");
    public static final Setting<ColorFormat> FORMAT = DECLARED.choice(
            "texture.format",
            List.of(ColorFormat.RGBA8888, ColorFormat.RGB565, ColorFormat.RGBA4444, ColorFormat.RGBA5551),
            "Texels in memory; changes pixels");

    public static final Setting<Residence> RESIDENCE = DECLARED.choice(
            "texture.storage",
            Residence.CACHED,
            "Texels come through a cache, from a RAM that is loaded at binding, or straight from memory");
    public static final Setting<ImageLayout> LAYOUT = DECLARED.choice(
            "texture.layout", ImageLayout.TILED, "A cache line is a square block of texels, or a run in one row");
    public static final Setting<Integer> PENDING = DECLARED.range(
            "texture.pending", 16, 1, 1024, "texels", "With no cache: read from memory and not filtered yet");
    public static final Setting<Integer> CHIP_BYTES =
            DECLARED.bytes("texture.chip_bytes", 131_072, "On chip: each unit's RAM, which holds a whole texture");

    private TextureSettings() {}
}

package rastersim.config;

import java.util.List;
import rastersim.config.Choices.ColorFormat;

/** The texture units, and the texels that they read. */
public final class TextureSettings {
    static final SettingList DECLARED = new SettingList();

    public static final Setting<Integer> UNITS = DECLARED.range(
            "texture.units", 2, 1, 8, "units", "Textures read side by side; a draw that reads more takes more passes");
    public static final Setting<Boolean> VOLUMES =
            DECLARED.flag("texture.cube_and_3d", "Requests have a third coordinate, for cube maps and 3D textures");
    public static final Setting<ColorFormat> FORMAT = DECLARED.choice(
            "texture.format",
            List.of(ColorFormat.RGBA8888, ColorFormat.RGB565, ColorFormat.RGBA4444, ColorFormat.RGBA5551),
            "Texels in memory; changes pixels");

    private TextureSettings() {}
}

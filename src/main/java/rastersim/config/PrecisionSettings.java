package rastersim.config;

import rastersim.config.Choices.ColorFormat;
import rastersim.config.Choices.RoundingMode;

/** The number formats of the datapath. All of these can change pixels. */
public final class PrecisionSettings {
    static final SettingList DECLARED = new SettingList();

    public static final Setting<Integer> POSITION_BITS =
            DECLARED.bits("position", 32, 8, 32, "Mantissa of model and clip-space coordinates");
    public static final Setting<Integer> MATRIX_BITS =
            DECLARED.bits("matrix", 32, 8, 32, "Width of matrix and clip plane coefficients");
    public static final Setting<Integer> WINDOW_BITS = DECLARED.bits(
            "window", 16, 6, 17, "Signed integer part of window coordinates; at most 30 - subpixel_bits are used");
    public static final Setting<Integer> SUBPIXEL_BITS =
            DECLARED.bits("subpixel", 8, 0, 16, "Fraction of window coordinates");
    public static final Setting<Integer> INVERSE_W_BITS =
            DECLARED.bits("inverse_w", 30, 6, 30, "Significant bits of 1/w, and fraction of interpolation weights");
    public static final Setting<Integer> ATTRIBUTE_BITS =
            DECLARED.bits("attribute", 16, 4, 20, "Fraction of colours and normals");
    public static final Setting<Integer> TEXCOORD_BITS =
            DECLARED.bits("texcoord", 20, 4, 20, "Fraction of texture coordinates");
    public static final Setting<Integer> TEXCOORD_INTEGER_BITS =
            DECLARED.bits("texcoord_integer", 20, 4, 24, "Signed integer part of texture and fog coordinates");
    public static final Setting<Integer> PROGRAM_BITS =
            DECLARED.bits("program", 20, 4, 20, "Fraction of program registers; significant bits of values below 1");
    public static final Setting<Integer> DEPTH_BITS = DECLARED.bits("depth", 24, 4, 32, "Width of the depth buffer");
    public static final Setting<Integer> RECIPROCAL_TABLE_BITS =
            DECLARED.bits("reciprocal_table", 8, 2, 16, "Address width of the reciprocal's seed table");
    public static final Setting<Integer> RECIPROCAL_ITERATIONS = DECLARED.range(
            "precision.reciprocal_iterations", 2, 0, 4, "steps", "Newton-Raphson steps; each doubles the correct bits");
    public static final Setting<RoundingMode> ROUNDING =
            DECLARED.choice("precision.rounding", RoundingMode.NEAREST, "What happens to the bits that a result drops");
    public static final Setting<ColorFormat> COLOR_FORMAT =
            DECLARED.choice("precision.color_format", ColorFormat.RGBA8888, "The colour buffer's channels");

    private PrecisionSettings() {}
}

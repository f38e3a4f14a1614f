package rastersim.datapath;

import rastersim.command.HostFormat;
import rastersim.command.Matrix;
import rastersim.command.Size;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.ColorFormat;
import rastersim.config.Choices.RoundingMode;
import rastersim.config.Choices.SamplePosition;
import rastersim.config.Choices.TieRule;
import rastersim.config.Config;
import rastersim.config.PrecisionSettings;
import rastersim.config.Setting;
import rastersim.config.TextureSettings;
import rastersim.fixed.Bits;
import rastersim.fixed.Reciprocal;
import rastersim.fixed.Rounding;
import rastersim.input.BadInputException;

/** The number formats that {@code precision.*} chooses. A name ending in "Fraction" counts fraction bits. */
public final class Precision {
    /** Window depth is Q0.30 at a vertex. */
    public static final int VERTEX_DEPTH_FRACTION = HostFormat.UNIT_BITS;

    /** Window depth is Q.40 in a plane equation, so that 2^15 steps along it lose less than a 24-bit unit. */
    public static final int PLANE_DEPTH_FRACTION = 40;

    /** Of a colour before lighting, sign included. */
    public static final int COLOR_INTEGER_BITS = 12;

    /** Twice this and a sign is the most that an exact edge function may have in a 64-bit word. */
    private static final int MAX_COORDINATE_BITS = 30;

    public final Rounding rounding;
    public final int positionFraction;
    public final int matrixFraction;
    public final int windowBits;
    public final int subpixelBits;

    /** Window coordinates keep one fraction bit even with no sub-pixel bits, to name a sample's centre. */
    public final int gridFraction;

    /** Whether pixels are sampled at their lower left corners, and whether every edge keeps the samples on it. */
    public final boolean samplesCorners;

    public final boolean drawsTies;

    public final int inverseWBits;
    public final int weightFraction;

    /** The width, sign included, of the coefficients of a weight plane. */
    public final int planeBits;

    public final int attributeFraction;
    public final int texcoordFraction;

    /** The whole width of a texture or fog coordinate. */
    public final int texcoordBits;

    public final int programFraction;
    public final int depthBits;
    public final ColorFormat colorFormat;
    public final ColorFormat texelFormat;
    public final Reciprocal reciprocal;

    public Precision(Config config) {
        rounding =
                config.get(PrecisionSettings.ROUNDING) == RoundingMode.NEAREST ? Rounding.NEAREST : Rounding.TRUNCATE;
        positionFraction = config.get(PrecisionSettings.POSITION_BITS) - 2;
        matrixFraction = config.get(PrecisionSettings.MATRIX_BITS) - 2;
        subpixelBits = config.get(PrecisionSettings.SUBPIXEL_BITS);
        samplesCorners = config.get(BackEndSettings.SAMPLE_POSITION) == SamplePosition.CORNER;
        drawsTies = config.get(BackEndSettings.TIE_RULE) == TieRule.NONE;
        gridFraction = Math.max(1, subpixelBits);
        windowBits = Math.min(config.get(PrecisionSettings.WINDOW_BITS), MAX_COORDINATE_BITS - gridFraction);
        inverseWBits = config.get(PrecisionSettings.INVERSE_W_BITS);
        weightFraction = Math.min(inverseWBits, 24);
        planeBits = inverseWBits + 32;
        attributeFraction = config.get(PrecisionSettings.ATTRIBUTE_BITS);
        texcoordFraction = config.get(PrecisionSettings.TEXCOORD_BITS);
        texcoordBits = config.get(PrecisionSettings.TEXCOORD_INTEGER_BITS) + texcoordFraction;
        programFraction = config.get(PrecisionSettings.PROGRAM_BITS);
        depthBits = config.get(PrecisionSettings.DEPTH_BITS);
        colorFormat = config.get(PrecisionSettings.COLOR_FORMAT);
        texelFormat = config.get(TextureSettings.FORMAT);
        reciprocal = new Reciprocal(
                config.get(PrecisionSettings.RECIPROCAL_TABLE_BITS),
                config.get(PrecisionSettings.RECIPROCAL_ITERATIONS),
                rounding);
    }

    /** Refuses formats in which two of the framebuffer's samples could not be told apart. */
    public static void check(Config config, Size size) {
        Size samples = Framebuffer.samplesOf(size, config);
        int side = Math.max(samples.width(), samples.height());
        String frame = size + (samples.equals(size) ? "" : " with 4 samples");
        require(config, PrecisionSettings.WINDOW_BITS, Bits.length(side) + 1, frame);
        require(config, PrecisionSettings.POSITION_BITS, Bits.toCount(side) + 1, frame);
        require(config, PrecisionSettings.MATRIX_BITS, Bits.toCount(side) + 1, frame);
        int room = MAX_COORDINATE_BITS - (Bits.length(side) + 1);
        if (config.get(PrecisionSettings.SUBPIXEL_BITS) > room) {
            throw new BadInputException(PrecisionSettings.SUBPIXEL_BITS.key() + " = "
                    + config.get(PrecisionSettings.SUBPIXEL_BITS)
                    + " cannot hold " + frame + ": window coordinates have " + MAX_COORDINATE_BITS + " bits and need "
                    + (Bits.length(side) + 1) + " for the integer part, which leaves " + room);
        }
    }

    private static void require(Config config, Setting<Integer> setting, int bits, String frame) {
        if (config.get(setting) >= bits) return;
        throw new BadInputException(
                setting.key() + " = " + config.get(setting) + " cannot hold " + frame + ": it needs " + bits + " bits");
    }

    public int colorBits() {
        return colorFormat.bits();
    }

    /** A matrix's coefficients in the matrix format. */
    public Matrix narrow(Matrix matrix) {
        int dropped = HostFormat.UNIT_BITS - matrixFraction;
        return dropped == 0 ? matrix : new Matrix(narrow(matrix.coefficients(), dropped), matrix.exponents());
    }

    /** A colour of the driver's in the attribute format. */
    public int[] narrowColor(int[] color) {
        return narrow(color, HostFormat.VALUE_BITS - attributeFraction);
    }

    private int[] narrow(int[] values, int droppedBits) {
        int[] narrowed = new int[values.length];
        for (int i = 0; i < values.length; i++) narrowed[i] = (int) rounding.shift(values[i], droppedBits);
        return narrowed;
    }

    /** A Q0.30 depth in the depth buffer's format, where the largest value stands for 1 as well. */
    public long narrowDepth(long depth) {
        return Bits.clamp(rounding.scale(depth, VERTEX_DEPTH_FRACTION - depthBits), 0, maxDepth());
    }

    public long maxDepth() {
        return (1L << depthBits) - 1;
    }
}

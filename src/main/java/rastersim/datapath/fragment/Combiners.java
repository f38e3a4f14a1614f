package rastersim.datapath.fragment;

import java.util.List;
import java.util.stream.IntStream;
import rastersim.command.Slots;
import rastersim.command.fragment.Combiner;
import rastersim.command.fragment.Combiner.Argument;
import rastersim.command.fragment.TextureStep;
import rastersim.command.mode.CombineFunction;
import rastersim.command.mode.CombineOperand;
import rastersim.command.mode.CombineSource;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.fixed.Bits;
import rastersim.fixed.Rounding;

/** The texture combiners of the fixed function, on colours in the {@link Finisher}'s format. */
final class Combiners {
    // Where each source's four channels start. A unit that is off reads as 0.
    private static final int OFF = 0;
    private static final int PRIMARY = 4;
    private static final int PREVIOUS = 8;
    private static final int CONSTANT = 12;
    private static final int TEXELS = 16;

    private final Rounding rounding;
    private final int fraction;
    private final int full;
    private final int[] sources = new int[TEXELS + 4 * Slots.TEX_COORD_SETS];
    private final int[] color = new int[4];

    /** One unit's work, decoded once. The constant is in the attribute format. */
    record Stage(Operation rgb, Operation alpha, int[] constant) {
        static Stage of(List<TextureStep> steps, int index, Precision precision) {
            TextureStep step = steps.get(index);
            return new Stage(
                    Operation.of(step.rgb(), steps, index),
                    Operation.of(step.alpha(), steps, index),
                    precision.narrowColor(step.constant()));
        }
    }

    /** A combiner whose arguments are places among the sources, with a bit each for taking alpha and for 1 - x. */
    record Operation(CombineFunction function, int[] places, int alphas, int inverted, int shift) {
        static Operation of(Combiner combiner, List<TextureStep> steps, int own) {
            int[] places = new int[3];
            int alphas = 0;
            int inverted = 0;
            for (int i = 0; i < combiner.arguments().size(); i++) {
                Argument argument = combiner.arguments().get(i);
                places[i] = place(argument.source(), steps, own);
                CombineOperand operand = argument.operand();
                if (operand == CombineOperand.SRC_ALPHA || operand == CombineOperand.ONE_MINUS_SRC_ALPHA) {
                    alphas |= 1 << i;
                }
                if (operand == CombineOperand.ONE_MINUS_SRC_COLOR || operand == CombineOperand.ONE_MINUS_SRC_ALPHA) {
                    inverted |= 1 << i;
                }
            }
            return new Operation(combiner.function(), places, alphas, inverted, combiner.shift());
        }

        private static int place(CombineSource source, List<TextureStep> steps, int own) {
            return switch (source) {
                case TEXTURE -> TEXELS + 4 * own;
                case CONSTANT -> CONSTANT;
                case PRIMARY_COLOR -> PRIMARY;
                case PREVIOUS -> PREVIOUS;
                default ->
                    IntStream.range(0, steps.size())
                            .filter(i -> steps.get(i).unit() == source.unit())
                            .map(i -> TEXELS + 4 * i)
                            .findFirst()
                            .orElse(OFF);
            };
        }
    }

    Combiners(Precision precision) {
        rounding = precision.rounding;
        fraction = precision.attributeFraction;
        full = 255 << fraction;
    }

    /** A sample's RGBA from its interpolated colours and its texels, in an array that the next call reuses. */
    int[] combine(Quad quad, int sample) {
        Shading shading = quad.state.shading;
        for (int i = 0; i < 4; i++) {
            color[i] = 255 * quad.primary[quad.primaryStride * sample + i];
            sources[PRIMARY + i] = color[i];
        }
        for (int unit = 0; unit < shading.stages.length; unit++) {
            int rgba = Integer.rotateLeft(quad.read(unit).texels[sample], 8);
            for (int i = 0; i < 4; i++) sources[TEXELS + 4 * unit + i] = (rgba >> (24 - 8 * i) & 0xFF) << fraction;
        }
        for (Stage stage : shading.stages) run(stage);
        for (int i = 0; shading.colorSum && i < 3; i++) {
            color[i] = Math.min(color[i] + 255 * quad.secondary[3 * sample + i], full);
        }
        return color;
    }

    private void run(Stage stage) {
        for (int i = 0; i < 4; i++) {
            sources[PREVIOUS + i] = color[i];
            sources[CONSTANT + i] = 255 * stage.constant()[i];
        }
        for (int i = 0; i < 3; i++) color[i] = channel(stage.rgb(), i);
        color[3] = stage.rgb().function() == CombineFunction.DOT3_RGBA
                ? scale(dot(stage.rgb()), stage.alpha())
                : channel(stage.alpha(), 3);
    }

    private int channel(Operation operation, int channel) {
        long a = argument(operation, 0, channel);
        long b = argument(operation, 1, channel);
        long result = switch (operation.function()) {
            case REPLACE -> a;
            case MODULATE -> times(a, b);
            case ADD -> a + b;
            case ADD_SIGNED -> a + b - full / 2;
            case INTERPOLATE -> b + times(a - b, argument(operation, 2, channel));
            case SUBTRACT -> a - b;
            case DOT3_RGB, DOT3_RGBA -> dot(operation);
        };
        return scale(result, operation);
    }

    private int scale(long result, Operation operation) {
        return (int) Bits.clamp(result << operation.shift(), 0, full);
    }

    private long dot(Operation operation) {
        long sum = 0;
        for (int i = 0; i < 3; i++) {
            sum += times(2 * argument(operation, 0, i) - full, 2 * argument(operation, 1, i) - full);
        }
        return sum;
    }

    private long argument(Operation operation, int index, int channel) {
        int value = sources[operation.places()[index] + ((operation.alphas() >> index & 1) != 0 ? 3 : channel)];
        return (operation.inverted() >> index & 1) != 0 ? full - value : value;
    }

    private long times(long a, long b) {
        return rounding.shift(Bits.divideDown(a * b, 255), fraction);
    }
}

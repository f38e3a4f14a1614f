package rastersim.command.fragment;

import java.util.List;
import java.util.stream.Stream;
import rastersim.command.mode.CombineFunction;
import rastersim.command.mode.CombineOperand;
import rastersim.command.mode.CombineSource;

/**
 * A texture combiner. The driver turns OpenGL's older texture functions into these.
 *
 * @param arguments as many as the function takes; an alpha combiner reads alpha whichever the operand names
 * @param shift the result is doubled this many times, 0 to 2, and then clamped
 */
public record Combiner(CombineFunction function, List<Argument> arguments, int shift) {
    public static final Combiner MODULATE = of(CombineFunction.MODULATE, CombineSource.TEXTURE, CombineSource.PREVIOUS);

    /** One input. */
    public record Argument(CombineSource source, CombineOperand operand) {}

    /** A function of its sources as they are. */
    public static Combiner of(CombineFunction function, CombineSource... sources) {
        return new Combiner(
                function,
                Stream.of(sources)
                        .map(source -> new Argument(source, CombineOperand.SRC_COLOR))
                        .toList(),
                0);
    }
}

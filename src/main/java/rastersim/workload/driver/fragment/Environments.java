package rastersim.workload.driver.fragment;

import java.util.List;
import java.util.stream.IntStream;
import rastersim.command.Sampler;
import rastersim.command.fragment.Combiner;
import rastersim.command.fragment.Combiner.Argument;
import rastersim.command.fragment.TextureStep;
import rastersim.command.mode.BaseFormat;
import rastersim.command.mode.CombineFunction;
import rastersim.command.mode.CombineOperand;
import rastersim.command.mode.CombineSource;
import rastersim.workload.driver.Quantiser;
import rastersim.workload.gl.state.fragment.TexEnvGroup;
import rastersim.workload.gl.state.fragment.TexEnvGroup.Combination;

/** Writes each texture function as a pair of combiners. What a function does depends on the texture's channels. */
final class Environments {
    private static final Combiner KEEP = Combiner.of(CombineFunction.REPLACE, CombineSource.PREVIOUS);
    private static final Combiner REPLACE = Combiner.of(CombineFunction.REPLACE, CombineSource.TEXTURE);
    private static final Combiner ADD = Combiner.of(CombineFunction.ADD, CombineSource.TEXTURE, CombineSource.PREVIOUS);
    private static final Combiner BLEND = Combiner.of(
            CombineFunction.INTERPOLATE, CombineSource.CONSTANT, CombineSource.PREVIOUS, CombineSource.TEXTURE);
    private static final Combiner DECAL = new Combiner(
            CombineFunction.INTERPOLATE,
            List.of(
                    new Argument(CombineSource.TEXTURE, CombineOperand.SRC_COLOR),
                    new Argument(CombineSource.PREVIOUS, CombineOperand.SRC_COLOR),
                    new Argument(CombineSource.TEXTURE, CombineOperand.SRC_ALPHA)),
            0);

    private Environments() {}

    static TextureStep step(int unit, Sampler sampler, BaseFormat format, TexEnvGroup environment) {
        return new TextureStep(
                unit,
                sampler,
                rgb(environment, format),
                alpha(environment, format),
                Quantiser.clampedColor(environment.color));
    }

    private static Combiner rgb(TexEnvGroup environment, BaseFormat format) {
        if (format == BaseFormat.ALPHA && environment.mode != TexEnvGroup.Mode.COMBINE) return KEEP;
        return switch (environment.mode) {
            case REPLACE -> REPLACE;
            case MODULATE -> Combiner.MODULATE;
            // OpenGL leaves a decal without colours undefined; Mesa ignores it.
            case DECAL -> format == BaseFormat.RGB || format == BaseFormat.RGBA ? DECAL : KEEP;
            case BLEND -> BLEND;
            case ADD -> ADD;
            case COMBINE -> combiner(environment.rgb);
        };
    }

    /** A texture without alpha reads as 1 there, so modulating leaves the fragment's. */
    private static Combiner alpha(TexEnvGroup environment, BaseFormat format) {
        return switch (environment.mode) {
            case REPLACE -> format == BaseFormat.RGB || format == BaseFormat.LUMINANCE ? KEEP : REPLACE;
            case MODULATE -> Combiner.MODULATE;
            case DECAL -> KEEP;
            case BLEND -> format == BaseFormat.INTENSITY ? BLEND : Combiner.MODULATE;
            case ADD -> format == BaseFormat.INTENSITY ? ADD : Combiner.MODULATE;
            case COMBINE -> combiner(environment.alpha);
        };
    }

    private static Combiner combiner(Combination combination) {
        List<Argument> arguments = IntStream.range(0, combination.function().arguments())
                .mapToObj(i -> new Argument(
                        combination.sources().get(i), combination.operands().get(i)))
                .toList();
        return new Combiner(combination.function(), arguments, Integer.numberOfTrailingZeros(combination.scale()));
    }
}

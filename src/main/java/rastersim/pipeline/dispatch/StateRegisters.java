package rastersim.pipeline.dispatch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rastersim.command.Comparison;
import rastersim.command.FragmentState;
import rastersim.command.fragment.ColorWrite;
import rastersim.command.fragment.DepthStencil;
import rastersim.command.fragment.TextureStep;
import rastersim.datapath.DrawState;

/**
 * The back ends' state as a driver writes it: a register of enables, one of test and blend functions, and one each for
 * the stencil, the scissor box, fog, the program and every texture unit. What is switched off is not written.
 */
final class StateRegisters {
    private record Field(String register, String name) {}

    private final Map<Field, Object> values = new HashMap<>();
    private final Set<String> written = new HashSet<>();

    /** Writes a draw's state, and returns how many registers that changes. The first draw's is part of the start-up. */
    int write(DrawState state) {
        boolean startsUp = values.isEmpty();
        written.clear();
        FragmentState fragment = state.fragment();
        DepthStencil tests = fragment.tests();
        ColorWrite color = fragment.color();
        set("functions", "masks", List.of(color.mask(), color.logicOp()));
        use("functions", "depth", tests.depthTest() == null ? null : List.of(tests.depthTest(), tests.depthWrite()));
        use("functions", "blend", state.output.blends ? List.of(color.rgb(), color.alpha(), color.constant()) : null);
        use("functions", "alpha", fragment.alpha().function() == Comparison.ALWAYS ? null : fragment.alpha());
        use("stencil", "stencil", state.output.usesStencil ? List.of(tests.front(), tests.back()) : null);
        use("fog", "fog", fragment.fog());
        use("program", "program", fragment.program());
        set("scissor", "scissor", state.raster().scissor());
        set(
                "enables",
                "units",
                fragment.textures().stream().map(TextureStep::unit).toList());
        for (TextureStep step : fragment.textures()) {
            set(
                    "unit " + step.unit(),
                    "texture",
                    List.of(step.sampler(), step.rgb(), step.alpha(), Arrays.toString(step.constant())));
        }
        return startsUp ? 0 : written.size();
    }

    /** A feature that is off has no value. */
    private void use(String register, String feature, @Nullable Object value) {
        set("enables", feature, value != null);
        if (value != null) set(register, feature, value);
    }

    private void set(String register, String name, Object value) {
        if (!value.equals(values.put(new Field(register, name), value))) written.add(register);
    }
}

package rastersim.workload.gl.state.fragment;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.command.mode.CombineFunction;
import rastersim.command.mode.CombineOperand;
import rastersim.command.mode.CombineSource;
import rastersim.workload.gl.state.StateGroup;

/** How a unit's texture changes the fragment's colour. */
public final class TexEnvGroup extends StateGroup {
    public Mode mode = Mode.MODULATE;
    public Vector4dc color = new Vector4d(0, 0, 0, 0);
    public Combination rgb = Combination.initial(CombineOperand.SRC_COLOR);
    public Combination alpha = Combination.initial(CombineOperand.SRC_ALPHA);

    /** Adds to that of the texture. */
    public double lodBias;

    /** A point sprite's own coordinates replace this unit's. */
    public boolean coordReplace;

    /** Only {@code COMBINE} uses the two combinations. */
    public enum Mode {
        REPLACE,
        MODULATE,
        DECAL,
        BLEND,
        ADD,
        COMBINE
    }

    /**
     * A combiner's settings, with three sources and operands whatever the function takes.
     *
     * @param scale 1, 2 or 4
     */
    public record Combination(
            CombineFunction function, List<CombineSource> sources, List<CombineOperand> operands, int scale) {
        static Combination initial(CombineOperand operand) {
            return new Combination(
                    CombineFunction.MODULATE,
                    List.of(CombineSource.TEXTURE, CombineSource.PREVIOUS, CombineSource.CONSTANT),
                    List.of(operand, operand, CombineOperand.SRC_ALPHA),
                    1);
        }

        /** The alpha combiner has no dot product, and no operand that is a colour. */
        public boolean suitsAlpha() {
            return function != CombineFunction.DOT3_RGB
                    && function != CombineFunction.DOT3_RGBA
                    && !operands.contains(CombineOperand.SRC_COLOR)
                    && !operands.contains(CombineOperand.ONE_MINUS_SRC_COLOR);
        }

        public Combination withFunction(CombineFunction changed) {
            return new Combination(changed, sources, operands, scale);
        }

        public Combination withSource(int argument, CombineSource changed) {
            return new Combination(function, replaced(sources, argument, changed), operands, scale);
        }

        public Combination withOperand(int argument, CombineOperand changed) {
            return new Combination(function, sources, replaced(operands, argument, changed), scale);
        }

        public Combination withScale(int changed) {
            return new Combination(function, sources, operands, changed);
        }

        private static <T> List<T> replaced(List<T> list, int index, T item) {
            List<T> changed = new ArrayList<>(list);
            changed.set(index, item);
            return changed;
        }
    }
}

package rastersim.workload.gl.state;

import java.util.Arrays;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;

/** The vertex or the fragment program, and the parameters that all programs of that kind share. */
public final class ProgramGroup extends StateGroup {
    public boolean enabled;
    public ProgramObject bound = new ProgramObject();
    public Parameters environment = Parameters.ZEROS;

    /** Null while the fixed function is in charge. */
    public @Nullable ProgramObject active() {
        return enabled && bound.source != null ? bound : null;
    }

    /** A program's name stands for one of these. Its fields' values are replaced, never altered. */
    public static final class ProgramObject {
        public @Nullable ProgramText source;
        public Parameters locals = Parameters.ZEROS;
    }

    /**
     * ARB assembly.
     *
     * @param origin names it in messages: a file, or a call
     */
    public record ProgramText(String origin, String text) {}

    /** Numbered vectors, zero until they are set. */
    public static final class Parameters {
        public static final int COUNT = 256;
        public static final Parameters ZEROS = new Parameters(new Vector4dc[0]);

        private static final Vector4dc ZERO = new Vector4d(0, 0, 0, 0);

        private final Vector4dc[] values;

        private Parameters(Vector4dc[] values) {
            this.values = values;
        }

        public Vector4dc get(int index) {
            return index < values.length ? values[index] : ZERO;
        }

        public Parameters with(int index, Vector4dc value) {
            Vector4dc[] changed = Arrays.copyOf(values, Math.max(values.length, index + 1));
            Arrays.fill(changed, values.length, changed.length, ZERO);
            changed[index] = value;
            return new Parameters(changed);
        }
    }
}

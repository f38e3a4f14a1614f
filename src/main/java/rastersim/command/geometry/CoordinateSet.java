package rastersim.command.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.command.Matrix;
import rastersim.command.mode.TexGenMode;

/**
 * A set of texture coordinates that is not simply the vertex's own: some are generated, or a matrix changes them.
 *
 * @param matrix four rows; null for the identity
 * @param mixing bit 4 row + column, for each coefficient of the matrix that is not the identity's
 */
public record CoordinateSet(
        int number, List<Generator> generators, @Nullable Matrix matrix, int mixing) {
    /**
     * Generates s, t, r or q.
     *
     * @param plane for both linear modes, a row that multiplies the position
     */
    public record Generator(int component, TexGenMode mode, Matrix plane) {}

    /** Which components can differ from (0, 0, 0, 1), if those of the vertex's own set can; a bit each. */
    public int varying(int own) {
        int inputs = own;
        for (Generator generator : generators) inputs |= 1 << generator.component();
        int outputs = inputs;
        for (int row = 0; row < 4; row++) {
            if ((mixing >> (4 * row) & (inputs | 0b1000)) != 0) outputs |= 1 << row;
        }
        return outputs;
    }

    public boolean uses(TexGenMode mode) {
        for (Generator generator : generators) {
            if (generator.mode() == mode) return true;
        }
        return false;
    }
}

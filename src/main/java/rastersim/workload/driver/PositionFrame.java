package rastersim.workload.driver;

import org.joml.Matrix4d;
import rastersim.command.Attribute;
import rastersim.workload.model.Bounds;

/**
 * Moves and scales positions into the unit cube, axis by axis. Scales are powers of two and centres lie on a coarse
 * grid of such, so that positions on a binary grid stay exact, and draws of like extent round alike.
 */
final class PositionFrame {
    private final int axes;
    private final double[] centre = {0, 0, 0, 0};
    private final double[] scale = {1, 1, 1, 1};

    /** Positions of four components are only scaled, since a shift would depend on each one's w. */
    PositionFrame(Bounds bounds) {
        axes = bounds.axes();
        for (int axis = 0; axis < axes; axis++) {
            double low = bounds.low(axis);
            double high = bounds.high(axis);
            double grid = powerOfTwoAbove(high - low);
            if (axes == 3) centre[axis] = grid == 0 ? low : Math.rint((low + high) / 2 / grid) * grid;
            scale[axis] = powerOfTwoAbove(Math.max(Math.abs(high - centre[axis]), Math.abs(low - centre[axis])));
        }
    }

    /** The least power of two that is not below the value; 0 for 0, so that a flat axis takes no matrix bits. */
    private static double powerOfTwoAbove(double value) {
        return value == 0 ? 0 : Math.scalb(2.0, Math.getExponent(Math.nextDown(value)));
    }

    Attribute quantise(double[] positions) {
        int[] values = new int[positions.length];
        for (int axis = 0; axis < axes; axis++) {
            for (int i = axis; i < values.length && scale[axis] != 0; i += axes) {
                values[i] = Quantiser.unit((positions[i] - centre[axis]) / scale[axis]);
            }
        }
        return new Attribute(values, axes);
    }

    /** From the unit cube back to the positions' own space. */
    Matrix4d toObject() {
        return new Matrix4d(
                scale[0], 0, 0, 0, 0, scale[1], 0, 0, 0, 0, scale[2], 0, centre[0], centre[1], centre[2], scale[3]);
    }
}

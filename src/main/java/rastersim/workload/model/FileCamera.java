package rastersim.workload.model;

import org.joml.Matrix4dc;

/**
 * A camera that a model file places.
 *
 * @param view from the model's space to eye space
 * @param halfHeight of the view: at distance 1 in perspective, in the model's units when orthographic
 * @param far infinite when the file sets none
 */
public record FileCamera(int index, Matrix4dc view, boolean orthographic, double halfHeight, double near, double far) {
    public boolean isUsable() {
        return view.isFinite() && halfHeight != 0 && far > near && (orthographic || near > 0);
    }
}

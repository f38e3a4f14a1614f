package rastersim.workload.gl.pixels;

import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.state.StateGroup;

/** What happens to pixels on their way in: {@code glPixelTransfer}'s scales and biases, and {@code glPixelZoom}. */
public final class PixelTransfer extends StateGroup {
    private static final Vector4dc ONES = new Vector4d(1, 1, 1, 1);
    private static final Vector4dc ZEROS = new Vector4d(0, 0, 0, 0);

    public double zoomX = 1;
    public double zoomY = 1;
    private Vector4dc scale = ONES;
    private Vector4dc bias = ZEROS;

    /** Takes the arguments of {@code glPixelTransfer}. */
    public void set(Call call) {
        double value = call.number(1);
        switch (call.integer(0)) {
            case GL.RED_SCALE -> scale = new Vector4d(scale).setComponent(0, value);
            case GL.GREEN_SCALE -> scale = new Vector4d(scale).setComponent(1, value);
            case GL.BLUE_SCALE -> scale = new Vector4d(scale).setComponent(2, value);
            case GL.ALPHA_SCALE -> scale = new Vector4d(scale).setComponent(3, value);
            case GL.RED_BIAS -> bias = new Vector4d(bias).setComponent(0, value);
            case GL.GREEN_BIAS -> bias = new Vector4d(bias).setComponent(1, value);
            case GL.BLUE_BIAS -> bias = new Vector4d(bias).setComponent(2, value);
            case GL.ALPHA_BIAS -> bias = new Vector4d(bias).setComponent(3, value);
            default -> {
                if (value != (call.integer(0) == GL.DEPTH_SCALE ? 1 : 0)) throw call.unknown(0);
            }
        }
    }

    public boolean changesColors() {
        return !scale.equals(ONES) || !bias.equals(ZEROS);
    }

    /** Changes 0xAARRGGBB pixels in place, and returns them. */
    public int[] apply(int[] pixels) {
        for (int channel = 0; channel < 4 && changesColors(); channel++) {
            int shift = PixelLayout.shiftOf(channel);
            for (int i = 0; i < pixels.length; i++) {
                double value = (pixels[i] >> shift & 0xFF) / 255.0 * scale.get(channel) + bias.get(channel);
                pixels[i] = (pixels[i] & ~(0xFF << shift)) | PixelLayout.level(value) << shift;
            }
        }
        return pixels;
    }
}

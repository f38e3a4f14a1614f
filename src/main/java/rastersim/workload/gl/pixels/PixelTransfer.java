package rastersim.workload.gl.pixels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.fixed.Bits;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.DataType;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.state.StateGroup;

/** What happens to pixels on their way in: {@code glPixelTransfer}'s scales and biases, the maps, and the zoom. */
public final class PixelTransfer extends StateGroup {
    private static final Vector4dc ONES = new Vector4d(1, 1, 1, 1);
    private static final Vector4dc ZEROS = new Vector4d(0, 0, 0, 0);

    // The maps in the order of their numbers: index to index, stencil to stencil, index to each of the four channels,
    // and each channel to itself.
    private static final int MAPS = 10;
    private static final int INDEX_TO_RED = 2;
    private static final int RED_TO_RED = 6;
    private static final int MAX_MAP_SIZE = 256;

    public double zoomX = 1;
    public double zoomY = 1;
    private Vector4dc scale = ONES;
    private Vector4dc bias = ZEROS;
    private List<double[]> maps = Collections.nCopies(MAPS, new double[1]);
    private boolean mapsColors;
    private int indexShift;
    private int indexOffset;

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
            case GL.MAP_COLOR -> mapsColors = value != 0;
            case GL.INDEX_SHIFT -> indexShift = Bits.clamp(call.integer(1), -Integer.SIZE, Integer.SIZE);
            case GL.INDEX_OFFSET -> indexOffset = call.integer(1);
            default -> {
                if (value != (call.integer(0) == GL.DEPTH_SCALE ? 1 : 0)) throw call.unknown(0);
            }
        }
    }

    /** Takes the arguments of {@code glPixelMap}, whose values are of that type. */
    public void setMap(Call call, DataType type) {
        int map = call.offset(0, GL.PIXEL_MAP_I_TO_I, MAPS);
        double[] values = new double[(int) call.within(1, 1, MAX_MAP_SIZE)];
        GlError.require(call.array(2).count() >= values.length, "with too few values");
        GlError.require(map >= RED_TO_RED || Integer.bitCount(values.length) == 1, "with a size of no power of 2");
        Arrays.setAll(
                values,
                i -> map < INDEX_TO_RED
                        ? call.array(2).number(i)
                        : type.normalised(call.array(2).number(i)));
        maps = new ArrayList<>(maps);
        maps.set(map, values);
    }

    /** Turns colour indices in place into 0xAARRGGBB, and returns them. */
    public int[] lookUp(int[] indices) {
        for (int i = 0; i < indices.length; i++) {
            long shifted = indexShift < 0 ? (long) indices[i] >> -indexShift : (long) indices[i] << indexShift;
            int index = (int) shifted + indexOffset;
            if (mapsColors) index = (int) entry(0, index);
            indices[i] = 0;
            for (int channel = 0; channel < 4; channel++) {
                indices[i] |= PixelLayout.level(entry(INDEX_TO_RED + channel, index)) << PixelLayout.shiftOf(channel);
            }
        }
        return indices;
    }

    private double entry(int map, int index) {
        return maps.get(map)[index & (maps.get(map).length - 1)];
    }

    public boolean changesColors() {
        return mapsColors || !scale.equals(ONES) || !bias.equals(ZEROS);
    }

    /** Changes 0xAARRGGBB pixels in place, and returns them. */
    public int[] apply(int[] pixels) {
        for (int channel = 0; channel < 4 && changesColors(); channel++) {
            int shift = PixelLayout.shiftOf(channel);
            for (int i = 0; i < pixels.length; i++) {
                double value = (pixels[i] >> shift & 0xFF) / 255.0 * scale.get(channel) + bias.get(channel);
                double[] map = maps.get(RED_TO_RED + channel);
                if (mapsColors) value = map[(int) Math.round(Math.max(0, Math.min(1, value)) * (map.length - 1))];
                pixels[i] = (pixels[i] & ~(0xFF << shift)) | PixelLayout.level(value) << shift;
            }
        }
        return pixels;
    }
}

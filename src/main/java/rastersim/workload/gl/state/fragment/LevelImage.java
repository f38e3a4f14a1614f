package rastersim.workload.gl.state.fragment;

import rastersim.command.Rect;
import rastersim.command.mode.BaseFormat;

/** One level of one face of a texture. Texels are 0xAARRGGBB as sampled, row by row from t = 0, slice by slice. */
public final class LevelImage {
    public final int width;
    public final int height;
    public final int depth;
    public final BaseFormat format;

    private int[] texels;
    private boolean shared = true;

    /** The texels have been through {@link BaseFormat#keep}. */
    public LevelImage(int width, int height, int depth, BaseFormat format, int[] texels) {
        this.width = width;
        this.height = height;
        this.depth = depth;
        this.format = format;
        this.texels = texels;
    }

    /** An array that never changes: a later write goes to a copy. */
    public int[] texels() {
        shared = true;
        return texels;
    }

    void write(int slice, Rect area, int[] from) {
        if (shared) texels = texels.clone();
        shared = false;
        for (int row = 0; row < area.height(); row++) {
            int to = (slice * height + area.y() + row) * width + area.x();
            System.arraycopy(from, row * area.width(), texels, to, area.width());
        }
    }
}

package rastersim.workload.gl.state.fragment;

import java.util.ArrayList;
import java.util.List;
import rastersim.command.Rect;
import rastersim.command.Texture.Level;
import rastersim.command.mode.BaseFormat;

/** One level of one face of a texture. Texels are 0xAARRGGBB as sampled, row by row from t = 0, slice by slice. */
public final class LevelImage {
    public final int width;
    public final int height;
    public final int depth;
    public final BaseFormat format;

    private int[] texels;
    private boolean shared = true;
    private boolean rewritten;
    private final List<Patch> unsent = new ArrayList<>();

    /** New texels for a part of one slice. */
    public record Patch(int slice, Rect area, int[] texels) {}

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

    /** The image as commands name it. */
    public Level level() {
        return new Level(width, height, depth, texels(), rewritten);
    }

    /** Whether commands write to the image, so that the host does not know its texels. */
    public boolean isRewritten() {
        return rewritten;
    }

    /** From now on only commands change the image, and {@link #texels} is what it held until now. */
    void handOver() {
        if (!rewritten) texels = texels.clone();
        rewritten = true;
    }

    /** The writes since the last call that commands have to carry out. */
    public List<Patch> takeUnsent() {
        List<Patch> taken = List.copyOf(unsent);
        unsent.clear();
        return taken;
    }

    void write(int slice, Rect area, int[] from) {
        if (rewritten) {
            // An image that is updated again and again, and never read, must not pile up its versions.
            unsent.removeIf(earlier -> earlier.slice == slice && earlier.area.equals(area));
            unsent.add(new Patch(slice, area, from.clone()));
            return;
        }
        if (shared) texels = texels.clone();
        shared = false;
        for (int row = 0; row < area.height(); row++) {
            int to = (slice * height + area.y() + row) * width + area.x();
            System.arraycopy(from, row * area.width(), texels, to, area.width());
        }
    }
}

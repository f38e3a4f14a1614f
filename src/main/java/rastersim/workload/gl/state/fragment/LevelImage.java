package rastersim.workload.gl.state.fragment;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

    /** Once commands write to the image: what it holds after them, for as long as all that they write is the host's. */
    private int @Nullable [] updated;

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
        if (rewritten) return;
        updated = texels.clone();
        texels = texels.clone();
        rewritten = true;
    }

    /** A command writes texels that the host does not know. */
    public void loseTrack() {
        updated = null;
    }

    /** A part of the first slice as it is now, if the host knows that. */
    public int @Nullable [] read(Rect area) {
        int[] known = rewritten ? updated : texels;
        if (known == null) return null;
        int[] part = new int[area.width() * area.height()];
        for (int row = 0; row < area.height(); row++) {
            System.arraycopy(known, (area.y() + row) * width + area.x(), part, row * area.width(), area.width());
        }
        return part;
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
            if (updated != null) paste(slice, area, from, updated);
            return;
        }
        if (shared) texels = texels.clone();
        shared = false;
        paste(slice, area, from, texels);
    }

    private void paste(int slice, Rect area, int[] from, int[] whole) {
        for (int row = 0; row < area.height(); row++) {
            int to = (slice * height + area.y() + row) * width + area.x();
            System.arraycopy(from, row * area.width(), whole, to, area.width());
        }
    }
}

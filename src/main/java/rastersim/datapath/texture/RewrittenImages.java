package rastersim.datapath.texture;

import java.util.Map;
import java.util.WeakHashMap;
import rastersim.command.Texture.Level;

/** One run's own copies of the texture images that commands write to. The commands' arrays are shared among runs. */
public final class RewrittenImages {
    /** By the array that the image began as; a copy goes when no command can name it any more. */
    private final Map<int[], int[]> copies = new WeakHashMap<>();

    /** The array that holds a level's texels from now on. */
    public int[] texels(Level level) {
        return level.rewritten() ? copies.computeIfAbsent(level.texels(), int[]::clone) : level.texels();
    }
}

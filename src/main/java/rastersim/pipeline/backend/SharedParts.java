package rastersim.pipeline.backend;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Barrier;
import rastersim.clock.ProgressRegister;
import rastersim.command.Background;
import rastersim.command.Clear;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.Residence;
import rastersim.config.FramebufferSettings;
import rastersim.datapath.output.HierarchicalZ;
import rastersim.memory.Region;
import rastersim.memory.store.TileCache;
import rastersim.pipeline.count.TileLoad;
import rastersim.pipeline.part.Chip;

/** What the back ends have in common. Each touches only its own tiles of it, except in a clear, for which all stop. */
public final class SharedParts {
    final @Nullable HierarchicalZ bounds;
    final Barrier depthClear;
    final Barrier colorClear;
    final Barrier textureWrite;

    /** How many writes to textures are complete. */
    final ProgressRegister texturesWritten;

    final int[] setKeys;
    private final Map<Region, List<TileCache>> caches = new EnumMap<>(Region.class);

    private final Chip chip;
    private final TileLoad tileLoad;

    public SharedParts(Chip chip) {
        this.chip = chip;
        boolean hierarchical = chip.get(BackEndSettings.EARLY_Z) && chip.get(BackEndSettings.HIERARCHICAL_Z);
        bounds = hierarchical ? chip.arithmetic().hierarchicalZ(chip) : null;
        depthClear = new Barrier(chip.clock(), "the other back ends to reach a clear of depth");
        colorClear = new Barrier(chip.clock(), "the other back ends to reach a clear of colour");
        textureWrite = new Barrier(chip.clock(), "the other back ends to do their part of a write to a texture");
        texturesWritten = new ProgressRegister(chip.clock(), "a write to a texture to end");
        setKeys = chip.owners().setKeys();
        tileLoad = TileLoad.blank(chip.tiles());
    }

    public TileLoad tileLoad() {
        return tileLoad;
    }

    public void startFrame() {
        if (bounds != null) bounds.clear(chip.precision().maxDepth());
    }

    /** Fills the buffers, before the first cycle. */
    public void load(Background background) {
        chip.target().load(background);
        if (bounds != null) bounds.forget();
    }

    /** Clears keep to the strip, and hierarchical z knows nothing of one that is loaded. */
    public void startStrip() {
        chip.target().limitClears(chip.strips().area());
        startFrame();
        if (bounds != null && chip.strips().needsLoad()) bounds.forget();
    }

    void add(Region region, TileCache cache) {
        caches.computeIfAbsent(region, buffer -> new ArrayList<>()).add(cache);
    }

    /** Starts a frame from the last one's buffers. Tiles are dealt out anew, unless a back end has their only copy. */
    public void continueFrame() {
        boolean onChip = chip.get(FramebufferSettings.COLOR) == Residence.ON_CHIP
                || chip.get(FramebufferSettings.DEPTH) == Residence.ON_CHIP;
        if (!chip.owners().isDynamic() || onChip) return;
        chip.owners().reset();
        caches.values().forEach(TileCache::pool);
    }

    void clearDepthAndStencil(Clear clear) {
        if (clear.clearsStencil()) chip.target().clearStencil(clear.stencil());
        if (!clear.clearsDepth()) return;
        long depth = chip.precision().narrowDepth(clear.depth());
        chip.target().clearDepth(depth);
        if (bounds != null) bounds.clear(depth);
        chip.counters().depthCleared();
    }

    void clearColor(Clear clear) {
        chip.target().clearColor(clear.color());
        chip.counters().colorCleared();
    }
}

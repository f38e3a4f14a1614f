package rastersim.pipeline.backend;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Barrier;
import rastersim.command.Clear;
import rastersim.config.BackEndSettings;
import rastersim.datapath.output.HierarchicalZ;
import rastersim.pipeline.count.TileLoad;
import rastersim.pipeline.part.Chip;

/** What the back ends have in common. Each touches only its own tiles of it, except in a clear, for which all stop. */
public final class SharedParts {
    final @Nullable HierarchicalZ bounds;
    final Barrier depthClear;
    final Barrier colorClear;
    final int[] setKeys;

    private final Chip chip;
    private final TileLoad tileLoad;

    public SharedParts(Chip chip) {
        this.chip = chip;
        boolean hierarchical = chip.get(BackEndSettings.EARLY_Z) && chip.get(BackEndSettings.HIERARCHICAL_Z);
        bounds = hierarchical ? new HierarchicalZ(chip.tiles(), chip.precision()) : null;
        depthClear = new Barrier(chip.clock(), "the other back ends to reach a clear of depth");
        colorClear = new Barrier(chip.clock(), "the other back ends to reach a clear of colour");
        setKeys = chip.owners().setKeys();
        tileLoad = TileLoad.blank(chip.tiles());
    }

    public TileLoad tileLoad() {
        return tileLoad;
    }

    public void startFrame() {
        if (bounds != null) bounds.clear(chip.precision().maxDepth());
    }

    void clearDepth(Clear clear) {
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

package rastersim.workload.gl.state.fragment;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.command.mode.TextureTarget;
import rastersim.workload.gl.state.MatrixStack;
import rastersim.workload.gl.state.Tracked;

/** One texture unit. */
public final class TextureUnitState {
    public final MatrixStack matrix = new MatrixStack();

    /** For s, t, r and q. */
    public final List<Tracked<TexGenGroup>> texGen = Tracked.listOf(4, TexGenGroup::new);

    public final Tracked<TexEnvGroup> environment = new Tracked<>(new TexEnvGroup());

    /** A bit for each target, by its ordinal. */
    public int enabledTargets;

    private final TextureObject[] bound =
            Arrays.stream(TextureTarget.values()).map(TextureObject::new).toArray(TextureObject[]::new);

    public void enable(TextureTarget target, boolean on) {
        int bit = 1 << target.ordinal();
        enabledTargets = on ? enabledTargets | bit : enabledTargets & ~bit;
    }

    public void bind(TextureObject texture) {
        bound[texture.target.ordinal()] = texture;
    }

    /** What a program samples, enabled or not. It reads (0, 0, 0, 1) from one that is not complete. */
    public TextureObject bound(TextureTarget target) {
        return bound[target.ordinal()];
    }

    /** What the fixed function samples; null when the unit is off. As in Mesa, an incomplete target gives way. */
    public @Nullable TextureObject active() {
        for (int target = bound.length - 1; enabledTargets != 0 && target >= 0; target--) {
            if ((enabledTargets >> target & 1) != 0 && bound[target].isComplete()) return bound[target];
        }
        return null;
    }
}

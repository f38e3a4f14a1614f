package rastersim.workload.capture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import rastersim.command.Rect;
import rastersim.command.mode.TextureTarget;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.fragment.LevelImage;
import rastersim.workload.gl.state.fragment.TextureObject;
import rastersim.workload.gl.state.fragment.TexturePlace;
import rastersim.workload.gl.state.fragment.TextureUnitState;

/** Follows which frames the texels of each texture were copied from. */
final class CopiedTextures {
    private static final int MAX_PATCHES = 64;

    private final Map<TextureObject, List<Patch>> patches = new WeakHashMap<>();

    /** It counts for as long as the texture keeps that image, and no later copy covers the area. */
    private record Patch(int face, int level, LevelImage image, Rect area, BitSet frames) {}

    /** Notes a copy of a picture that it takes those frames to draw. */
    void copy(TexturePlace to, BitSet frames) {
        LevelImage image = to.image();
        List<Patch> list = patches.computeIfAbsent(to.texture(), texture -> new ArrayList<>());
        list.removeIf(patch -> isGone(to.texture(), patch) || (patch.image == image && covers(to.area(), patch.area)));
        BitSet sources = (BitSet) frames.clone();
        Rect area = to.area();
        if (list.size() >= MAX_PATCHES) {
            list.stream().filter(patch -> patch.image == image).forEach(patch -> sources.or(patch.frames));
            list.removeIf(patch -> patch.image == image);
            area = new Rect(0, 0, image.width, image.height);
        }
        list.add(new Patch(to.face(), to.level(), image, area, sources));
    }

    /** Adds the frames behind every texture that a draw may read. */
    void addSources(GlState gl, BitSet frames) {
        if (patches.isEmpty()) return;
        boolean programmed = gl.fragmentProgram.get().active() != null;
        for (TextureUnitState unit : gl.units) {
            for (TextureTarget target : TextureTarget.values()) {
                if (!programmed && (unit.enabledTargets >> target.ordinal() & 1) == 0) continue;
                TextureObject texture = unit.bound(target);
                for (Patch patch : patches.getOrDefault(texture, List.of())) {
                    if (!isGone(texture, patch)) frames.or(patch.frames);
                }
            }
        }
    }

    private static boolean isGone(TextureObject texture, Patch patch) {
        return texture.image(patch.face, patch.level) != patch.image;
    }

    private static boolean covers(Rect outer, Rect inner) {
        return outer.x() <= inner.x()
                && outer.y() <= inner.y()
                && outer.x() + outer.width() >= inner.x() + inner.width()
                && outer.y() + outer.height() >= inner.y() + inner.height();
    }
}

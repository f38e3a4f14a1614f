package rastersim.workload.capture;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import rastersim.command.Comparison;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.fragment.TexturePlace;

/**
 * Follows which frames it takes to draw each one: those that drew into its textures, and those whose buffers it builds
 * on. A frame is taken to build on the one before if, with no clear of that buffer, it tests depth, copies the picture,
 * or blends its first draw. One that starts with an opaque draw is taken to cover the screen.
 */
final class FrameSources {
    /** How many frames back the buffers are followed. A program that never clears would otherwise need them all. */
    static final int MAX_BEHIND = 32;

    /** The frames that build on the one before. */
    final BitSet building = new BitSet();

    private final CopiedTextures copies = new CopiedTextures();
    /** For each of the last frames since one that built on none, itself and those behind its textures. */
    private final Deque<BitSet> behind = new ArrayDeque<>();

    private int unbroken;

    private int frame;
    private BitSet own = new BitSet();
    private boolean hasOwnColor;
    private boolean hasOwnDepth;

    FrameSources() {
        startFrame();
    }

    void clear(boolean color, boolean depth) {
        hasOwnColor |= color;
        hasOwnDepth |= depth;
    }

    void draw(GlState gl) {
        copies.addSources(gl, own);
        if (!hasOwnDepth && gl.depth.get().enabled) {
            if (gl.depth.get().function != Comparison.ALWAYS) building.set(frame);
            hasOwnDepth = gl.depth.get().write;
        }
        if (!hasOwnColor && gl.color.get().writtenChannels() != 0) {
            if (gl.color.get().blending || gl.color.get().logicOpEnabled) building.set(frame);
            hasOwnColor = true;
        }
    }

    void copy(TexturePlace to) {
        if (!hasOwnColor) building.set(frame);
        copies.copy(to, ofFrame());
    }

    /** The frames that it takes to draw this one so far, itself included. */
    BitSet ofFrame() {
        BitSet frames = (BitSet) own.clone();
        if (building.get(frame)) behind.forEach(frames::or);
        return frames;
    }

    /** Whether this frame builds on more frames than are followed. */
    boolean isCutOff() {
        return building.get(frame) && unbroken > MAX_BEHIND;
    }

    void endFrame() {
        if (!building.get(frame)) {
            behind.clear();
            unbroken = 0;
        }
        behind.addLast(own);
        if (++unbroken > MAX_BEHIND) behind.removeFirst();
        startFrame();
    }

    private void startFrame() {
        own = new BitSet();
        own.set(++frame);
        hasOwnColor = false;
        hasOwnDepth = false;
    }
}

package rastersim.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import rastersim.datapath.Fates;
import rastersim.datapath.Frame;
import rastersim.datapath.RenderResult;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.Totals;

/** The frames in which nothing, or next to nothing, was drawn. Their timing says nothing about a design. */
public final class EmptyFrames {
    /** In place of such a frame's bottleneck. */
    public static final String NO_BOTTLENECK = "none";

    /** Next to nothing is less than one fragment for this many pixels, when most of the work was lost on the way. */
    private static final int PIXELS_PER_FRAGMENT = 1000;

    private final List<Fates> frames;
    private final long pixels;
    private final int firstFrame;

    /** The likely reason for an empty frame. */
    public enum Reason {
        NO_PRIMITIVES("there is no primitive to draw"),
        CLIPPED("the primitives are clipped away, outside the view; check the camera, and the near and far planes"),
        CULLED("the primitives are culled as facing away; check their winding, and which side the camera is on"),
        SHRUNK("the primitives cover almost no pixel; a stray vertex far from the rest may have shrunk the model"
                + " (see --eye and --target), or it is edge-on or outside the scissor"),
        TRANSPARENT("the fragments are transparent or discarded; check their alpha, and the cutoff or alpha test"),
        HIDDEN("the fragments fail the depth test; check its function, and the depth that was cleared to");

        private final String words;

        Reason(String words) {
            this.words = words;
        }

        /** The value of {@code bottleneck_cause} in {@code summary.csv}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The end of a warning. */
        public String likelyCause() {
            return "likely cause: " + words;
        }
    }

    private EmptyFrames(List<Fates> frames, Frame last) {
        this.frames = frames;
        pixels = (long) last.size().width() * last.size().height();
        firstFrame = last.number() - frames.size() + 1;
    }

    public static EmptyFrames of(RenderResult rendered) {
        return new EmptyFrames(rendered.frames(), rendered.lastFrame());
    }

    public static EmptyFrames of(RunResult run) {
        return new EmptyFrames(run.frames().stream().map(EmptyFrames::fates).toList(), run.lastFrame());
    }

    private static Fates fates(Totals frame) {
        Fates fates = new Fates();
        fates.primitives = frame.get(Count.PRIMITIVES_IN);
        fates.outside = frame.get(Count.PRIMITIVES_FRUSTUM_CULLED) + frame.get(Count.PRIMITIVES_OUTSIDE);
        fates.facingAway = frame.get(Count.PRIMITIVES_CULLED_FACING);
        fates.empty = frame.get(Count.PRIMITIVES_CULLED_EMPTY);
        fates.rasterized = frame.get(Count.FRAGMENTS_RASTERIZED);
        fates.transparent = frame.get(Count.FRAGMENTS_DISCARDED) + frame.get(Count.FRAGMENTS_TRANSPARENT);
        fates.visible = frame.get(Count.FRAGMENTS_WRITTEN) - frame.get(Count.FRAGMENTS_TRANSPARENT);
        return fates;
    }

    /** Why a frame, counted from 0, is empty, if it is. */
    public Optional<Reason> reason(int frame) {
        Fates fates = frames.get(frame);
        if (fates.primitives == 0) return Optional.of(Reason.NO_PRIMITIVES);
        if (fates.visible * PIXELS_PER_FRAGMENT >= pixels) return Optional.empty();
        if (fates.rasterized > 2 * fates.visible) return Optional.of(ofLostFragments(fates));
        boolean mostlyDropped = 2 * (fates.outside + fates.facingAway + fates.empty) > fates.primitives;
        return fates.visible == 0 || mostlyDropped ? Optional.of(ofLostPrimitives(fates)) : Optional.empty();
    }

    private static Reason ofLostFragments(Fates fates) {
        if (2 * fates.transparent >= fates.rasterized - fates.visible) return Reason.TRANSPARENT;
        // Points and lines do not shrink to nothing: they pile up on a few pixels, and hide one another.
        return fates.visible == 0 ? Reason.HIDDEN : Reason.SHRUNK;
    }

    /** Half of a closed model faces away in any case, so the tiny primitives count twice. */
    private static Reason ofLostPrimitives(Fates fates) {
        long tiny = fates.primitives - fates.outside - fates.facingAway;
        if (2 * tiny >= Math.max(fates.outside, fates.facingAway)) return Reason.SHRUNK;
        return fates.outside > fates.facingAway ? Reason.CLIPPED : Reason.CULLED;
    }

    /** Why the whole workload is empty, if every frame is. */
    public Optional<Reason> reasonForAll() {
        return indices().length == frames.size() ? reason(telling()) : Optional.empty();
    }

    /** One warning for all the empty frames, if there are any. */
    public Optional<String> warning() {
        int[] empty = indices();
        if (empty.length == 0) return Optional.empty();
        boolean nothing = Arrays.stream(empty).allMatch(frame -> frames.get(frame).visible == 0);
        int shown = telling();
        String where = empty.length == 1
                ? " in frame " + (firstFrame + shown)
                : " in " + empty.length + " of " + frames.size() + " frames, such as frame " + (firstFrame + shown);
        return reason(shown)
                .map(reason -> (nothing ? "nothing" : "next to nothing") + " was drawn"
                        + (frames.size() == 1 ? "" : where) + "; " + reason.likelyCause());
    }

    /** The first empty frame that had something to draw, or else the first empty one. */
    private int telling() {
        int[] empty = indices();
        return Arrays.stream(empty)
                .filter(frame -> frames.get(frame).primitives > 0)
                .findFirst()
                .orElse(empty[0]);
    }

    private int[] indices() {
        return IntStream.range(0, frames.size())
                .filter(frame -> reason(frame).isPresent())
                .toArray();
    }
}

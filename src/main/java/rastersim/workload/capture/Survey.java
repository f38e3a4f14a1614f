package rastersim.workload.capture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rastersim.command.Size;
import rastersim.command.Topology;
import rastersim.input.BadInputException;
import rastersim.workload.capture.format.CallReader;
import rastersim.workload.driver.FrameRange;
import rastersim.workload.driver.VertexArrays;
import rastersim.workload.driver.Window;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.context.Device;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.fragment.TexturePlace;

/** A first reading of a capture, which draws nothing. It settles which frames are drawn, and at what size. */
final class Survey implements Device {
    /** How far past the last frame that was asked for it reads on, to tell whether the file is whole. */
    private static final long CALLS_AHEAD = 1_000_000;

    /** Bytes. Lists' names and programs are shorter; what is longer is an image or an array, which it does not read. */
    private static final int LONGEST_BLOB = 1 << 16;

    private final Path file;
    private final @Nullable FrameRange asked;
    private final boolean singleBuffered;
    private final WindowSize window = new WindowSize();
    private final FrameSources sources = new FrameSources();
    private final List<String> notes = new ArrayList<>();

    /** Of the frame that is being read. */
    private long vertices;

    private int frames;
    private int busiest;
    private long mostVertices;
    private final BitSet drawn = new BitSet();
    private Size size = Window.DEFAULT_SIZE;
    private boolean cutOff;

    /**
     * What to draw.
     *
     * @param drawn the range, and the earlier frames that it shows something of
     * @param building the frames that build on the buffers of the one before
     */
    record Plan(FrameRange range, BitSet drawn, BitSet building, Size window, boolean singleBuffered) {}

    private Survey(Path file, @Nullable FrameRange asked, boolean singleBuffered) {
        this.file = file;
        this.asked = asked;
        this.singleBuffered = singleBuffered;
    }

    /** Plans the frames that were asked for, or else the one with the most vertices. */
    static Plan plan(Path file, @Nullable FrameRange asked, Consumer<String> warnings) {
        Survey survey = new Survey(file, asked, false).read();
        if (survey.frames == 0) survey = new Survey(file, asked, true).read();
        if (survey.frames == 0) {
            String why = survey.notes.isEmpty() ? "" : "; it stops before the first one ends";
            throw new BadInputException(file + ": holds no whole frame of an OpenGL program" + why);
        }
        survey.notes.forEach(warnings);
        FrameRange range = survey.range(warnings);
        if (survey.cutOff) {
            warnings.accept(file + ": frame " + range.first()
                    + " draws over what earlier frames left, and only the last " + FrameSources.MAX_BEHIND
                    + " of those are drawn first; --frame-range 1.." + range.last() + " draws them all");
        }
        return new Plan(range, survey.drawn, survey.sources.building, survey.size, survey.singleBuffered);
    }

    private FrameRange range(Consumer<String> warnings) {
        if (asked != null) {
            asked.check(file, frames, warnings);
            return new FrameRange(asked.first(), Math.min(asked.last(), frames));
        }
        if (frames > 1) {
            warnings.accept(
                    file + ": has " + frames + " frames; taking frame " + busiest + ", which has the most vertices. "
                            + "--frame-range chooses others, as in --frame-range 1.." + frames);
        }
        return new FrameRange(busiest, busiest);
    }

    private Survey read() {
        Playback playback = new Playback(file, this, singleBuffered);
        try (CallReader reader = CallReader.open(file)) {
            reader.dropBlobsOver(LONGEST_BLOB);
            for (Call call = reader.next(); call != null; call = reader.next()) {
                window.watch(call);
                playback.make(call);
                if (!playback.endsFrame(call)) continue;
                endFrame();
                if (asked != null && frames == asked.last()) {
                    lookAhead(reader, playback);
                    break;
                }
            }
            if (reader.isCut()) {
                notes.add(file + ": is cut short at call " + reader.calls() + "; the " + frames
                        + " whole frames before that can be used");
            } else if (singleBuffered && frames == 0 && vertices > 0) {
                endFrame();
            }
        }
        return this;
    }

    private void lookAhead(CallReader reader, Playback playback) {
        long limit = reader.calls() + CALLS_AHEAD;
        try {
            for (Call call = reader.next(); call != null && reader.calls() < limit; call = reader.next()) {
                if (playback.endsFrame(call)) frames++;
            }
        } catch (BadInputException e) {
            notes.add(e.getMessage() + " (after the frames that were asked for)");
        }
    }

    private void endFrame() {
        frames++;
        if (asked == null && vertices >= mostVertices) {
            busiest = frames;
            mostVertices = vertices;
            drawn.clear();
        }
        int first = asked == null ? busiest : asked.first();
        if (frames == first) cutOff = sources.isCutOff();
        if (asked == null ? frames == first : frames >= first) {
            drawn.or(sources.ofFrame());
            size = window.get();
        }
        sources.endFrame();
        vertices = 0;
    }

    @Override
    public Size window() {
        return window.get();
    }

    @Override
    public boolean wants(GlState state) {
        sources.draw(state);
        return false;
    }

    @Override
    public void count(long more) {
        vertices += more;
    }

    @Override
    public boolean needsData() {
        return false;
    }

    @Override
    public void draw(GlState state, Topology topology, VertexArrays arrays, int @Nullable [] indices) {
        throw new IllegalStateException("a survey wants no draw");
    }

    @Override
    public void clear(GlState state, boolean color, boolean depth, boolean stencil) {
        sources.clear(color, depth);
    }

    @Override
    public void copy(TexturePlace to, int slice, int x, int y) {
        sources.copy(to);
    }

    @Override
    public void ignore(String what) {}
}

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

    private final Path file;
    private final @Nullable FrameRange asked;
    private final boolean singleBuffered;
    private final WindowSize window = new WindowSize();
    private final CopiedTextures copies = new CopiedTextures();
    private final List<String> notes = new ArrayList<>();

    // Of the frame that is being read.
    private final BitSet sources = new BitSet();
    private long vertices;

    private int frames;
    private int busiest;
    private long mostVertices;
    private final BitSet drawn = new BitSet();
    private Size size = Window.DEFAULT_SIZE;

    /**
     * What to draw.
     *
     * @param drawn the range, and the earlier frames that draw into textures which it reads
     */
    record Plan(FrameRange range, BitSet drawn, Size window, boolean singleBuffered) {}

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
        return new Plan(survey.range(warnings), survey.drawn, survey.size, survey.singleBuffered);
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
        sources.set(++frames);
        if (asked == null && vertices >= mostVertices) {
            busiest = frames;
            mostVertices = vertices;
            drawn.clear();
        }
        if (asked == null ? busiest == frames : frames >= asked.first()) {
            drawn.or(sources);
            size = window.get();
        }
        sources.clear();
        vertices = 0;
    }

    @Override
    public Size window() {
        return window.get();
    }

    @Override
    public boolean wants(GlState state) {
        copies.addSources(state, sources);
        return false;
    }

    @Override
    public void count(long more) {
        vertices += more;
    }

    @Override
    public boolean needsTexels() {
        return false;
    }

    @Override
    public void draw(GlState state, Topology topology, VertexArrays arrays, int @Nullable [] indices) {
        throw new IllegalStateException("a survey wants no draw");
    }

    @Override
    public void clear(GlState state, boolean color, boolean depth, boolean stencil) {}

    @Override
    public void copy(TexturePlace to, int x, int y) {
        sources.set(frames + 1);
        copies.copy(to, sources);
    }

    @Override
    public void ignore(String what) {}
}

package rastersim.workload.capture;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rastersim.command.CommandStream;
import rastersim.command.Origin;
import rastersim.command.Size;
import rastersim.command.Topology;
import rastersim.input.BadInputException;
import rastersim.workload.capture.format.CallReader;
import rastersim.workload.driver.DriverStream;
import rastersim.workload.driver.FrameRange;
import rastersim.workload.driver.VertexArrays;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.context.Device;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.fragment.TexturePlace;

/** The commands of some frames of a capture. The frames before them only change state, unless the plan draws them. */
public final class CaptureStream extends DriverStream implements Device {
    private final Survey.Plan plan;
    private final Playback playback;
    private final CallReader reader;
    private @Nullable Call call;
    private int frame = 1;

    private CaptureStream(Path file, @Nullable Size forcedSize, Survey.Plan plan, Consumer<String> warnings) {
        super(file, forcedSize, plan.range(), warnings);
        this.plan = plan;
        driver.window.declaredSize = plan.window();
        driver.keepsBuffers = true;
        playback = new Playback(file, this, plan.singleBuffered());
        reader = CallReader.open(file);
    }

    /**
     * Reads the capture once to plan the work, and opens it again.
     *
     * @param forcedSize wins over the window's size
     * @param frames null for the frame with the most vertices
     */
    public static CommandStream open(
            Path file, @Nullable Size forcedSize, @Nullable FrameRange frames, Consumer<String> warnings) {
        return new CaptureStream(file, forcedSize, Survey.plan(file, frames, warnings), warnings);
    }

    @Override
    protected boolean advance() {
        Call next = reader.next();
        if (next == null) return false;
        call = next;
        playback.make(next);
        if (playback.endsFrame(next)) {
            driver.endFrame();
            frame++;
        }
        return true;
    }

    @Override
    protected boolean isBuiltOn(int earlier) {
        return plan.building().get(earlier + 1) && plan.drawn().get(earlier + 1);
    }

    @Override
    public Size window() {
        return plan.window();
    }

    @Override
    public boolean wants(GlState state) {
        return plan.drawn().get(frame);
    }

    @Override
    public boolean needsData() {
        return true;
    }

    @Override
    public void draw(GlState state, Topology topology, VertexArrays vertices, int @Nullable [] indices) {
        driver.gl = state;
        try {
            driver.draw(origin(), topology, vertices, indices);
        } catch (BadInputException e) {
            ignore("a draw, because " + e.getMessage());
        }
    }

    @Override
    public void clear(GlState state, boolean color, boolean depth, boolean stencil) {
        driver.gl = state;
        if (plan.drawn().get(frame)) driver.clear(origin(), color, depth, stencil);
    }

    @Override
    public void update(TexturePlace place, int firstSlice, int[] pixels) {
        (frame < firstFrame() ? place : place.inHardware()).write(firstSlice, pixels);
    }

    @Override
    public void copy(TexturePlace to, int slice, int x, int y) {
        if (plan.drawn().get(frame)) driver.copyToTexture(origin(), to, slice, x, y);
    }

    @Override
    public void ignore(String what) {
        driver.ignored.accept(what);
    }

    /** A draw within a display list has the number of the call that ran the list. */
    private Origin origin() {
        Call made = Objects.requireNonNull(call);
        return new Origin("call " + made.number + " " + made.name(), made.number);
    }

    @Override
    public void close() {
        reader.close();
    }
}

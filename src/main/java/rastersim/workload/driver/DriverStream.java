package rastersim.workload.driver;

import java.nio.file.Path;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rastersim.command.Background;
import rastersim.command.Command;
import rastersim.command.CommandStream;
import rastersim.command.EndFrame;
import rastersim.command.Size;

/** The commands of a range of frames. They are made on demand, by calling a driver until it has sent one. */
public abstract class DriverStream implements CommandStream {
    protected final Driver driver;
    protected final Path file;
    protected final Consumer<String> warnings;

    private final FrameRange range;
    private final Omissions omissions = new Omissions();
    private final EarlierFrames earlier = new EarlierFrames();

    /** The frames whose end has been handed on, or passed over. */
    private int frames;

    private boolean exhausted;
    private boolean reported;

    protected DriverStream(Path file, @Nullable Size forcedSize, FrameRange range, Consumer<String> warnings) {
        this.file = file;
        this.range = range;
        this.warnings = warnings;
        driver = new Driver(forcedSize);
        driver.ignored = omissions;
    }

    /** Makes the next few calls to the driver; false when there were none left. */
    protected abstract boolean advance();

    /** Whether the frame after this one, which is before the range, may show what it leaves in the buffers. */
    protected boolean isBuiltOn(int frame) {
        return driver.keepsBuffers;
    }

    @Override
    public final Size size() {
        return driver.window.size();
    }

    @Override
    public final int firstFrame() {
        return range.first();
    }

    @Override
    public final @Nullable Background background() {
        return hasNext() ? earlier.background() : null;
    }

    @Override
    public final boolean hasNext() {
        while (frames < range.last() && fill()) {
            if (frames + 1 >= range.first()) return true;
            Command command = take();
            if (command instanceof EndFrame) earlier.endFrame(size(), isBuiltOn(frames));
            else earlier.add(command);
        }
        if (!reported) {
            reported = true;
            range.check(file, frames, warnings);
            omissions.report(file, warnings);
        }
        return false;
    }

    @Override
    public final Command next() {
        if (!hasNext()) throw new NoSuchElementException();
        return take();
    }

    private boolean fill() {
        while (driver.queue.isEmpty() && !exhausted) {
            exhausted = !advance();
            if (exhausted && !driver.isBetweenFrames()) driver.endFrame();
        }
        return !driver.queue.isEmpty();
    }

    private Command take() {
        Command command = driver.queue.remove();
        if (command instanceof EndFrame) frames++;
        return command;
    }
}

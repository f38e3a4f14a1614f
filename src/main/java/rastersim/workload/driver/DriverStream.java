package rastersim.workload.driver;

import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import rastersim.command.Command;
import rastersim.command.CommandStream;
import rastersim.command.Size;

/** Commands that are made on demand, by calling a driver until it has sent one. */
public abstract class DriverStream implements CommandStream {
    protected final Driver driver;

    private boolean ended;

    protected DriverStream(@Nullable Size forcedSize) {
        driver = new Driver(forcedSize);
    }

    /** Makes the next few calls to the driver; false when there were none left. */
    protected abstract boolean advance();

    @Override
    public final Size size() {
        return driver.window.size();
    }

    @Override
    public final boolean hasNext() {
        while (driver.queue.isEmpty() && !ended) {
            ended = !advance();
            if (ended && !driver.isBetweenFrames()) driver.endFrame();
        }
        return !driver.queue.isEmpty();
    }

    @Override
    public final Command next() {
        if (!hasNext()) throw new NoSuchElementException();
        return driver.queue.remove();
    }
}

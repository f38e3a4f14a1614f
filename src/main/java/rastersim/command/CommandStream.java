package rastersim.command;

import org.jspecify.annotations.Nullable;

/** The commands of a workload, read once from first to last. The last is always an {@link EndFrame}. */
public interface CommandStream extends AutoCloseable {
    /** The framebuffer's size in pixels. */
    Size size();

    /** The number that its first frame has in the workload. */
    default int firstFrame() {
        return 1;
    }

    /** What its first frame starts from; null for cleared buffers. To be asked before the first command is taken. */
    default @Nullable Background background() {
        return null;
    }

    /** Whether another command follows. Reading may throw {@link rastersim.input.BadInputException}. */
    boolean hasNext();

    Command next();

    @Override
    void close();
}

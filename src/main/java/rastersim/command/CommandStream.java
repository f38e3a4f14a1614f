package rastersim.command;

/** The commands of a workload, read once from first to last. The last is always an {@link EndFrame}. */
public interface CommandStream extends AutoCloseable {
    /** The framebuffer's size in pixels. */
    Size size();

    /** Whether another command follows. Reading may throw {@link rastersim.input.BadInputException}. */
    boolean hasNext();

    Command next();

    @Override
    void close();
}

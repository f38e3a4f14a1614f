package rastersim.command;

/** Ends a frame: caches are flushed and the image is complete. */
public record EndFrame() implements Command {}

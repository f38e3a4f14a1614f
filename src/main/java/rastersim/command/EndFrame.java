package rastersim.command;

/**
 * Ends a frame: caches are flushed and the image is complete.
 *
 * @param keepsBuffers whether the next frame starts from this one's colour, depth and stencil
 */
public record EndFrame(boolean keepsBuffers) implements Command {}

package rastersim.command;

/**
 * Clears whole buffers. The driver sends a scissored or masked clear as a {@link Draw}.
 *
 * @param color 0xAARRGGBB
 * @param depth Q1.30, from 0 to 1
 */
public record Clear(boolean clearsColor, int color, boolean clearsDepth, int depth, boolean clearsStencil, int stencil)
        implements Command {}

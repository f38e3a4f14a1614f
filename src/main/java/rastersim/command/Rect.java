package rastersim.command;

/** A rectangle of pixels, from the framebuffer's lower left corner. It may reach outside the framebuffer. */
public record Rect(int x, int y, int width, int height) {}

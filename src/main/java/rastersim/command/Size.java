package rastersim.command;

/** Width and height in pixels. */
public record Size(int width, int height) {
    public static final int MAX_SIDE = 16_384;

    @Override
    public String toString() {
        return width + "x" + height;
    }
}

package rastersim.command.mode;

/** How the weighted source and destination are joined. {@code MIN} and {@code MAX} ignore the factors. */
public enum BlendEquation {
    ADD,
    SUBTRACT,
    REVERSE_SUBTRACT,
    MIN,
    MAX
}

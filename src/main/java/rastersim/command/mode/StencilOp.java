package rastersim.command.mode;

/** What becomes of a stored stencil value. {@code INCR} and {@code DECR} saturate. */
public enum StencilOp {
    KEEP,
    ZERO,
    REPLACE,
    INCR,
    DECR,
    INVERT,
    INCR_WRAP,
    DECR_WRAP
}

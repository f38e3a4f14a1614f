package rastersim.pipeline.replay;

/** A recording has outgrown the memory that it may have. */
final class TapeFullException extends RuntimeException {
    private static final long serialVersionUID = 1;
}

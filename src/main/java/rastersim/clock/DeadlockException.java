package rastersim.clock;

/** Nothing can ever move again. The message says who waits for whom. */
public final class DeadlockException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DeadlockException(String message) {
        super(message);
    }
}

package rastersim.api;

import java.util.function.Supplier;
import rastersim.clock.DeadlockException;
import rastersim.input.BadInputException;

/** A fault in the caller's files or settings, or a deadlock. The message is the one that the command line prints. */
public final class RastersimException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private RastersimException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }

    /** Whether the simulated pipeline could never move again; otherwise the input was refused. */
    public boolean isDeadlock() {
        return getCause() instanceof DeadlockException;
    }

    static <T> T translating(Supplier<T> action) {
        try {
            return action.get();
        } catch (BadInputException | DeadlockException fault) {
            throw new RastersimException(fault);
        }
    }
}

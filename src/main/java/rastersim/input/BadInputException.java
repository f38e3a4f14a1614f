package rastersim.input;

/** A fault in the user's files or arguments. The message is all that the user sees, so it names place and cause. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A fault on one line of a text file; lines count from 1. */
    public static BadInputException at(String file, long line, String cause) {
        return new BadInputException(file + ":" + line + ": " + cause);
    }
}

package rastersim.explore;

import java.util.Optional;
import rastersim.clock.DeadlockException;
import rastersim.input.BadInputException;
import rastersim.input.JavaModules;

/** Why a run gave no result, in words for the user. */
public record Failure(Kind kind, String message) {
    /** From the mildest to the gravest. A machine that lacks memory, disk or part of Java counts as bad input. */
    public enum Kind {
        BAD_INPUT,
        DEADLOCK,
        BUG
    }

    /** Looks through the causes too, since work on other threads comes back wrapped. */
    public static Failure of(Throwable fault) {
        for (Throwable each = fault; each != null; each = each.getCause()) {
            String message = String.valueOf(each.getMessage());
            if (each instanceof BadInputException) return new Failure(Kind.BAD_INPUT, message);
            if (each instanceof DeadlockException) return new Failure(Kind.DEADLOCK, message);
            if (each instanceof OutOfMemoryError) return new Failure(Kind.BAD_INPUT, heapAdvice());
            if (each instanceof NoClassDefFoundError || each instanceof ClassNotFoundException) {
                Optional<String> advice = JavaModules.advice();
                if (advice.isPresent()) {
                    return new Failure(Kind.BAD_INPUT, advice.get());
                }
            }
        }
        return new Failure(Kind.BUG, "internal error, a bug in rastersim: " + fault);
    }

    private static String heapAdvice() {
        return "out of memory: Java's heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB is too small for this."
                + " Allow more (JAVA_OPTS=-Xmx8g, or java -Xmx8g -jar), or use a smaller --size or fewer --jobs";
    }
}

package rastersim.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import rastersim.explore.Failure;
import rastersim.input.Suggestions;

/** Turns what went wrong into one message and an exit code. Only a bug of ours shows a stack trace. */
final class Failures {
    private Failures() {}

    static int usage(ParameterException fault, PrintWriter err) {
        CommandLine command = fault.getCommandLine();
        if (command.getParent() == null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(err);
            return exitCode(Failure.Kind.BAD_INPUT);
        }
        int code = refuse(describe(fault), err);
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return code;
    }

    private static String describe(ParameterException fault) {
        if (!(fault instanceof UnmatchedArgumentException unmatched)) return String.valueOf(fault.getMessage());
        CommandSpec command = fault.getCommandLine().getCommandSpec();
        String word = unmatched.getUnmatched().get(0);
        if (word.startsWith("-")) {
            return "unknown flag '" + word + "'"
                    + Suggestions.hint(
                            word.split("=", 2)[0], command.optionsMap().keySet());
        }
        if (command.subcommands().isEmpty()) return "'" + word + "' is one argument too many";
        return "unknown command '" + word + "'"
                + Suggestions.hint(word, command.subcommands().keySet());
    }

    static int report(Throwable fault, PrintWriter err) {
        if (fault instanceof InvalidPathException path) {
            return refuse(path.getInput() + ": not a file name in this locale; try LC_ALL=C.UTF-8", err);
        }
        Failure failure = Failure.of(fault);
        err.println("rastersim: " + failure.message());
        if (failure.kind() == Failure.Kind.BUG) fault.printStackTrace(err);
        return exitCode(failure.kind());
    }

    static int refuse(String message, PrintWriter err) {
        err.println("rastersim: " + message);
        return exitCode(Failure.Kind.BAD_INPUT);
    }

    static int exitCode(Failure.Kind kind) {
        return switch (kind) {
            case BAD_INPUT -> 2;
            case DEADLOCK -> 3;
            case BUG -> 70;
        };
    }
}

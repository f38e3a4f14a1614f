package rastersim.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import rastersim.export.Fonts;
import rastersim.export.OutputFolder;

/** What all commands share: results go to stdout, warnings and progress to stderr. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    final CommandLine commandLine() {
        return Objects.requireNonNull(spec).commandLine();
    }

    final void print(String text) {
        PrintWriter out = commandLine().getOut();
        out.print(text);
        out.flush();
    }

    final void warn(String warning) {
        tell("warning: " + warning);
    }

    final void tell(String news) {
        commandLine().getErr().println(ProgressDisplay.startOfLine() + "rastersim: " + news);
    }

    final ProgressDisplay progress(String unit) {
        return ProgressDisplay.start(commandLine().getErr(), unit);
    }

    final OutputFolder open(Path folder) {
        return new OutputFolder(folder, commandLine().getCommandName(), this::warn);
    }

    /** Moves a report into place and prints its text. */
    final void finish(OutputFolder out, String text) {
        if (!Fonts.available()) warn(Fonts.missing());
        out.commit();
        print(text + "\nReport: " + out.path().resolve("report.html") + "\n");
    }
}

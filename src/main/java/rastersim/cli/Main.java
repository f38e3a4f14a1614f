package rastersim.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
        name = "rastersim",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        footerHeading = "%nExamples:%n",
        description = "A cycle-level simulator of a fixed-point rasterization pipeline.",
        footer = {
            "  rastersim run                      simulate the demo",
            "  rastersim run model.obj            simulate a model, with a camera placed for you",
            "  rastersim sweep model.obj          throughput against FIFO depth and tile size",
            "  rastersim tune model.obj           each FIFO's depth for the least storage",
            "  rastersim run --help               a command's flags",
            "",
            "Exit codes: 0 done, 1 images differ, 2 bad input or usage, 3 deadlock, 70 a bug in rastersim."
        })
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            RenderCommand.class,
            SweepCommand.class,
            TuneCommand.class,
            CompareCommand.class,
            BenchCommand.class,
            ConfigCommand.class,
            CompletionCommand.class);

    private Main() {}

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"rastersim " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(execute(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    /** Runs one command line and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        int code;
        try {
            code = commandLine(args)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((fault, all) -> Failures.usage(fault, err))
                    .setExecutionExceptionHandler((fault, command, parsed) -> Failures.report(fault, err))
                    .execute(args);
        } catch (RuntimeException | Error fault) {
            code = Failures.report(fault, err);
        }
        if (out.checkError() && code == 0) code = Failures.refuse("cannot write to standard output", err);
        err.flush();
        return code;
    }

    /** Reading a command's annotations takes a while, so when one is named the others are left out. */
    static CommandLine commandLine(String... args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine commandLine = new CommandLine(new Main());
        for (Class<?> type : named.isEmpty() ? COMMANDS : named) commandLine.addSubcommand(type);
        return commandLine;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }
}

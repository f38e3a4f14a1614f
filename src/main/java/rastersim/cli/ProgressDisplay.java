package rastersim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import rastersim.analysis.Numbers;
import rastersim.explore.ProgressListener;

/** After two seconds, a bar on a terminal. Elsewhere, a line every ten seconds. */
final class ProgressDisplay implements ProgressListener, AutoCloseable {
    private static final Duration QUIET_START = Duration.ofSeconds(2);
    private static final Duration LOG_INTERVAL = Duration.ofSeconds(10);
    private static final int WIDTH = 79;
    private static final boolean ON_TERMINAL = errorsGoToTerminal();

    private final PrintWriter err;
    private final String unit;
    private final boolean onTerminal;
    private final Supplier<Duration> stopwatch;
    private long doneBefore = -1;
    private Duration nextLine = QUIET_START;
    private @Nullable ProgressBar bar;

    ProgressDisplay(PrintWriter err, String unit, boolean onTerminal, Supplier<Duration> stopwatch) {
        this.err = err;
        this.unit = unit;
        this.onTerminal = onTerminal;
        this.stopwatch = stopwatch;
    }

    static ProgressDisplay start(PrintWriter err, String unit) {
        long began = System.nanoTime();
        return new ProgressDisplay(err, unit, ON_TERMINAL, () -> Duration.ofNanos(System.nanoTime() - began));
    }

    /** What to print before a message, to wipe a bar that may be on the line. */
    static String startOfLine() {
        return ON_TERMINAL ? "\r" + " ".repeat(WIDTH) + "\r" : "";
    }

    @Override
    public synchronized void update(long done, long total) {
        if (doneBefore < 0) doneBefore = done;
        Duration elapsed = stopwatch.get();
        if (elapsed.compareTo(nextLine) < 0) return;
        if (onTerminal) {
            if (bar == null) bar = newBar(total, elapsed);
            bar.stepTo(done);
        } else if (total == UNKNOWN) {
            // With no time left to tell, a line is worth its room only in a long job.
            if (elapsed.compareTo(LOG_INTERVAL) >= 0) log(soFar(done), elapsed);
        } else if (done > doneBefore && done < total) {
            long left = (long) Math.ceil(elapsed.toMillis() / 1e3 * (total - done) / (done - doneBefore));
            log(done + " of " + Numbers.counted(total, unit) + ", about " + left + " s left", elapsed);
        }
    }

    private void log(String line, Duration elapsed) {
        err.println("rastersim: " + line);
        nextLine = elapsed.plus(LOG_INTERVAL);
    }

    private String soFar(long done) {
        return Numbers.counted(done, unit) + " simulated in " + stopwatch.get().toSeconds() + " s";
    }

    @Override
    public synchronized void close() {
        if (bar == null) return;
        bar.close();
        show(startOfLine());
    }

    private ProgressBar newBar(long total, Duration elapsed) {
        ProgressBarBuilder builder = new ProgressBarBuilder()
                .setTaskName(unit + "s")
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(250)
                .continuousUpdate()
                .startsFrom(doneBefore, elapsed)
                .setConsumer(new DelegatingProgressBarConsumer(line -> show("\r" + line), WIDTH));
        if (total == UNKNOWN) builder.setRenderer((state, width) -> soFar(state.getCurrent()));
        return builder.build();
    }

    private void show(String text) {
        err.print(text);
        err.flush();
    }

    /** Java 17 can tell only whether stdin and stdout both are terminals; Linux can tell about stderr itself. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean errorsGoToTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }
}

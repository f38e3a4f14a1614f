package rastersim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import rastersim.explore.Progress;
import rastersim.export.Numbers;

/** After two seconds, a bar on a terminal. Elsewhere, jobs of known length log a line every ten seconds. */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final Duration QUIET_START = Duration.ofSeconds(2);
    private static final Duration LOG_INTERVAL = Duration.ofSeconds(10);
    private static final int WIDTH = 79;
    private static final boolean ON_TERMINAL = errorsGoToTerminal();

    private final PrintWriter err;
    private final String unit;
    private final long began = System.nanoTime();
    private long doneBefore = -1;
    private Duration nextLine = QUIET_START;
    private @Nullable ProgressBar bar;

    ProgressDisplay(PrintWriter err, String unit) {
        this.err = err;
        this.unit = unit;
    }

    /** What to print before a message, to wipe a bar that may be on the line. */
    static String startOfLine() {
        return ON_TERMINAL ? "\r" + " ".repeat(WIDTH) + "\r" : "";
    }

    @Override
    public synchronized void update(long done, long total) {
        if (doneBefore < 0) doneBefore = done;
        Duration elapsed = Duration.ofNanos(System.nanoTime() - began);
        if (elapsed.compareTo(nextLine) < 0) return;
        if (ON_TERMINAL) {
            if (bar == null) bar = newBar(total, elapsed);
            bar.stepTo(done);
        } else if (total != UNKNOWN && done > doneBefore && done < total) {
            long left = (long) Math.ceil(elapsed.toMillis() / 1e3 * (total - done) / (done - doneBefore));
            err.println("rastersim: " + done + " of " + Numbers.counted(total, unit) + ", about " + left + " s left");
            nextLine = elapsed.plus(LOG_INTERVAL);
        }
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
        if (total == UNKNOWN) {
            builder.setRenderer((state, width) -> Numbers.counted(state.getCurrent(), unit) + " simulated in "
                    + Duration.ofNanos(System.nanoTime() - began).toSeconds() + " s");
        }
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

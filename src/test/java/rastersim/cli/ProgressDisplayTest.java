package rastersim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import rastersim.explore.ProgressListener;

class ProgressDisplayTest {
    private long seconds;

    /** What goes to a log over 25 seconds, at a run each second. */
    private List<String> logged(long total) {
        StringWriter log = new StringWriter();
        try (ProgressDisplay display =
                new ProgressDisplay(new PrintWriter(log), "run", false, () -> Duration.ofSeconds(seconds))) {
            for (seconds = 0; seconds <= 25; seconds++) display.update(seconds, total);
        }
        return log.toString().lines().toList();
    }

    @Test
    void aJobOfKnownLengthLogsTheTimeLeft() {
        assertThat(logged(30))
                .containsExactly(
                        "rastersim: 2 of 30 runs, about 28 s left",
                        "rastersim: 12 of 30 runs, about 18 s left",
                        "rastersim: 22 of 30 runs, about 8 s left");
    }

    @Test
    void aJobOfUnknownLengthLogsHowFarItIs() {
        assertThat(logged(ProgressListener.UNKNOWN))
                .containsExactly("rastersim: 10 runs simulated in 10 s", "rastersim: 20 runs simulated in 20 s");
    }
}

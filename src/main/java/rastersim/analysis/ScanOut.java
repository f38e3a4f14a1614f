package rastersim.analysis;

import java.util.Optional;
import rastersim.config.ScanOutSettings;
import rastersim.memory.port.ClientStats;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.count.Count;

/** How the display fared in a run. */
public final class ScanOut {
    private static final String CLIENT = "scanout";

    private ScanOut() {}

    /** Of memory's time; 0 with no display. */
    public static double share(RunResult run) {
        long cycles = run.memory().stream()
                .filter(client -> client.name().equals(CLIENT))
                .mapToLong(ClientStats::busCycles)
                .sum();
        return Numbers.ratio(
                (double) cycles, (double) run.totals().cycles() * run.channels().size());
    }

    public static Optional<String> warning(RunResult run) {
        long underruns = run.totals().get(Count.SCANOUT_UNDERRUNS);
        if (underruns == 0) return Optional.empty();
        return Optional.of("the display ran out of pixels " + Numbers.counted(underruns, "time")
                + ", so a real screen would show a torn picture; raise " + ScanOutSettings.DISPLAY_FIFO.key() + " or "
                + ScanOutSettings.BURST_BYTES.key() + ", or shorten the other clients' requests");
    }
}

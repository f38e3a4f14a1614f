package rastersim.pipeline;

import java.util.List;
import rastersim.clock.FifoStats;
import rastersim.clock.Timeline;
import rastersim.clock.path.CriticalPath;
import rastersim.config.Config;
import rastersim.datapath.Frame;
import rastersim.fixed.Saturation;
import rastersim.memory.port.ChannelStats;
import rastersim.memory.port.ClientStats;
import rastersim.pipeline.count.TileLoad;
import rastersim.pipeline.count.Totals;
import rastersim.pipeline.netlist.Netlist;

/** All that a run measured. The timeline's stages are in the order of {@code totals}. */
public record RunResult(
        Config config,
        Netlist netlist,
        Totals totals,
        List<Totals> frames,
        List<FifoStats> fifos,
        List<ClientStats> memory,
        List<ChannelStats> channels,
        TileLoad tileLoad,
        Timeline timeline,
        CriticalPath criticalPath,
        List<Saturation> saturations,
        Frame lastFrame) {
    /** The number that the first of {@code frames} has in the workload. */
    public int firstFrame() {
        return lastFrame.number() - frames.size() + 1;
    }

    /** With what another run computed. */
    public RunResult withResultsOf(RunResult other) {
        return new RunResult(
                config,
                netlist,
                totals,
                frames,
                fifos,
                memory,
                channels,
                tileLoad,
                timeline,
                criticalPath,
                other.saturations,
                other.lastFrame);
    }
}

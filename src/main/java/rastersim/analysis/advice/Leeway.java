package rastersim.analysis.advice;

import rastersim.analysis.Numbers;
import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.pipeline.RunResult;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Link;
import rastersim.pipeline.netlist.Netlist;

/**
 * How far a stage's work may fall behind before the next stage misses it. Off the critical path a stage works ahead
 * into the FIFO that it feeds, which is taken to be half full.
 *
 * @param depth the setting of that FIFO
 * @param cyclesPerItem of the stage's work
 */
record Leeway(Setting<Integer> depth, double cyclesPerItem) {
    /** Only a stage that passes work on has any. */
    static Leeway of(Block stage, RunResult run) {
        Netlist design = run.netlist();
        long busy = run.totals().stages().get(design.blocks().indexOf(stage)).busy();
        for (int i = 0; i < design.links().size(); i++) {
            Link link = design.links().get(i);
            if (link.writer().equals(stage.name()) && carriesWork(link, design)) {
                return new Leeway(link.depthSetting(), Numbers.ratio((double) busy, (double)
                        run.fifos().get(i).pushes()));
            }
        }
        return new Leeway(Settings.FIFO_DEPTH, 0);
    }

    private static boolean carriesWork(Link link, Netlist design) {
        Block reader = design.block(link.reader());
        return reader.role() == Block.Role.WORK
                && design.inputsOf(reader).get(0).equals(link);
    }

    double cyclesIn(Config config) {
        return config.get(depth) / 2.0 * cyclesPerItem;
    }
}

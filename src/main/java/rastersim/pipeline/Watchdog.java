package rastersim.pipeline;

import rastersim.clock.Clock;
import rastersim.clock.StageStats;
import rastersim.config.ScanOutSettings;
import rastersim.config.VideoMode;
import rastersim.memory.Region;
import rastersim.memory.port.MemoryStage;
import rastersim.pipeline.display.BeamTiming;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Netlist;
import rastersim.pipeline.part.Chip;

/** Finds a deadlock in a design with a display, which keeps the clock going when nothing else can move. */
final class Watchdog {
    /** Longer than any latency. */
    private static final long LEAST_PATIENCE = 1 << 18;

    private final Clock clock;
    private final Netlist design;
    private final MemoryStage memory;
    private final long patience;
    private long progress = -1;
    private long progressedAt;

    Watchdog(Chip chip, Netlist design, MemoryStage memory) {
        this.design = design;
        this.memory = memory;
        clock = chip.clock();
        boolean hasDisplay = chip.get(ScanOutSettings.MODE) != VideoMode.OFF;
        // Memory is sure to serve the others in the blanking between two pictures.
        patience = hasDisplay ? LEAST_PATIENCE + 2 * new BeamTiming(chip.config()).pictureCycles() : Long.MAX_VALUE;
    }

    /** Between cycles. */
    void check() {
        if (patience == Long.MAX_VALUE) return;
        long made = memory.servedApartFrom(Region.FRONT);
        for (StageStats stage : clock.stageStats()) {
            Block.Role role = design.block(stage.name()).role();
            if (role != Block.Role.DISPLAY && role != Block.Role.MEMORY) made += stage.busy();
        }
        if (made != progress) progressedAt = clock.now();
        progress = made;
        if (clock.now() - progressedAt > patience) throw clock.deadlock();
    }
}

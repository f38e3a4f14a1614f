package rastersim.pipeline;

import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.config.GeometrySettings;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;
import rastersim.datapath.setup.Setup;
import rastersim.datapath.setup.SetupResult;

/** Turns primitives into edge and plane equations, and drops those that face away or cover nothing. */
final class SetupStage extends PipelineStage<Primitive, Shape> {
    private final Setup setup;
    private final int interval;
    private final int extraCycles;
    private int shapesMade;

    SetupStage(Chip chip, Fifo<Packet<Primitive>> input, Fifo<Packet<Shape>> output) {
        super(StageName.SETUP, chip, GeometrySettings.SETUP_LATENCY, input, output);
        setup = new Setup(chip.config(), chip.precision(), chip.saturations());
        interval = chip.get(GeometrySettings.SETUP_INTERVAL);
        extraCycles = chip.get(GeometrySettings.SETUP_EXTRA_CYCLES);
    }

    @Override
    protected Activity tick() {
        unit.retire();
        if (!unit.isReady()) return unit.activity();
        if (input.isEmpty()) return Activity.STARVED;
        if (input.peek().isCommand()) return passCommand(1);

        Primitive primitive = input.peek().work;
        Shape shape = unit.slot().asWork();
        SetupResult outcome = setup.prepare(primitive, shapesMade++, shape);
        if (shapesMade == setup.shapes(primitive)) {
            input.pop();
            shapesMade = 0;
        }
        if (outcome == SetupResult.READY) return unit.issue(interval + Setup.extraSteps(shape) * extraCycles);
        counters.add(
                outcome == SetupResult.EMPTY ? Count.PRIMITIVES_CULLED_EMPTY : Count.PRIMITIVES_CULLED_FACING,
                1,
                primitive);
        return unit.occupy(interval);
    }
}

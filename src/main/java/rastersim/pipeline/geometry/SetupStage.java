package rastersim.pipeline.geometry;

import rastersim.clock.Activity;
import rastersim.config.GeometrySettings;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;
import rastersim.datapath.setup.Setup;
import rastersim.datapath.setup.SetupResult;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.part.Cost;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.PipelineStage;

/** Turns primitives into edge and plane equations, and drops those that face away or cover nothing. */
public final class SetupStage extends PipelineStage<Primitive, Shape> {
    private final Setup setup;
    private final int interval;
    private final Cost extraStep;
    private int shapesMade;

    public SetupStage(Ends<Primitive, Shape> ends) {
        super(ends, GeometrySettings.SETUP_LATENCY, ends.chip().packets().shapes);
        setup = ends.chip().arithmetic().setup(ends.chip(), ends.chip().saturations());
        interval = ends.part().interval(GeometrySettings.SETUP_INTERVAL);
        extraStep = new Cost(ends.part(), GeometrySettings.SETUP_EXTRA_CYCLES);
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (!input.awaitItem()) return Activity.STARVED;
        if (input.peek().isCommand()) return passCommand(1);

        Primitive primitive = input.peek().work;
        Packet<Shape> shape = packets.take();
        SetupResult result = setup.prepare(primitive, shapesMade++, shape.asWork());
        if (result == SetupResult.EMPTY) counters.add(Count.PRIMITIVES_CULLED_EMPTY, 1, primitive);
        if (result == SetupResult.FACING_AWAY) counters.add(Count.PRIMITIVES_CULLED_FACING, 1, primitive);
        if (shapesMade == setup.shapes(primitive)) {
            input.pop().recycle();
            shapesMade = 0;
        }
        if (result == SetupResult.READY) {
            return unit.issue(shape, interval + extraStep.pay(Setup.extraSteps(shape.work)));
        }
        shape.recycle();
        return unit.occupy(interval);
    }
}

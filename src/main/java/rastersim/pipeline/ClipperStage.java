package rastersim.pipeline;

import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.config.GeometrySettings;
import rastersim.datapath.Primitive;
import rastersim.datapath.clip.Clipper;

/** Accepts or rejects a primitive at once, or else cuts it plane by plane and sends the pieces on one by one. */
final class ClipperStage extends PipelineStage<Primitive, Primitive> {
    private final Clipper clipper;
    private final int interval;
    private final int planeCycles;
    private final int vertexCycles;

    ClipperStage(Chip chip, Fifo<Packet<Primitive>> input, Fifo<Packet<Primitive>> output) {
        super(StageName.CLIPPER, chip, GeometrySettings.CLIPPER_LATENCY, input, output);
        clipper = new Clipper(chip.precision(), chip.get(GeometrySettings.CLIPPER_MODE));
        interval = chip.get(GeometrySettings.CLIPPER_INTERVAL);
        planeCycles = chip.get(GeometrySettings.CLIPPER_PLANE_CYCLES);
        vertexCycles = chip.get(GeometrySettings.CLIPPER_VERTEX_CYCLES);
    }

    @Override
    protected Activity tick() {
        unit.retire();
        if (!unit.isReady()) return unit.activity();
        if (clipper.hasPlanesLeft()) return cut();
        if (clipper.hasPiecesLeft()) {
            clipper.takePiece(unit.slot().asWork());
            return unit.issue(interval);
        }
        if (input.isEmpty()) return Activity.STARVED;
        if (input.peek().isCommand()) return passCommand(1);

        Primitive primitive = input.peek().work;
        Clipper.Verdict verdict = clipper.classify(primitive);
        if (verdict == Clipper.Verdict.ACCEPT) {
            unit.adopt(input);
            return unit.issue(interval);
        }
        counters.add(
                verdict == Clipper.Verdict.CUT ? Count.PRIMITIVES_CLIPPED : Count.PRIMITIVES_OUTSIDE, 1, primitive);
        return drop(interval);
    }

    private Activity cut() {
        int newVertices = clipper.cutNextPlane();
        if (!holdsPrimitive()) counters.add(Count.PRIMITIVES_OUTSIDE, 1, clipper.origin());
        return unit.occupy(planeCycles + newVertices * vertexCycles);
    }

    private boolean holdsPrimitive() {
        return clipper.hasPlanesLeft() || clipper.hasPiecesLeft();
    }

    @Override
    public long oldestHeld() {
        return holdsPrimitive() ? clipper.origin().primitive : NONE;
    }
}

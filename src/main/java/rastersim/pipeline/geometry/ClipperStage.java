package rastersim.pipeline.geometry;

import rastersim.clock.Activity;
import rastersim.config.GeometrySettings;
import rastersim.datapath.Primitive;
import rastersim.datapath.clip.Clipper;
import rastersim.datapath.layout.VertexLayout;
import rastersim.memory.Storage;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.part.Cost;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.PipelineStage;
import rastersim.pipeline.part.StateStorage;

/** Accepts or rejects a primitive at once, or else cuts it plane by plane and sends the pieces on one by one. */
public final class ClipperStage extends PipelineStage<Primitive, Primitive> {
    /**
     * A triangle gains a corner from each of six sides and six user planes. A cut reads one polygon and writes another.
     */
    private static final int POLYGON_CORNERS = 15;

    private final Clipper clipper;
    private final int interval;
    private final Cost plane;
    private final Cost newVertex;

    public ClipperStage(Ends<Primitive, Primitive> ends) {
        super(ends, GeometrySettings.CLIPPER_LATENCY, ends.chip().packets().primitives);
        clipper = ends.chip().arithmetic().clipper(ends.chip());
        interval = ends.part().interval(GeometrySettings.CLIPPER_INTERVAL);
        plane = new Cost(ends.part(), GeometrySettings.CLIPPER_PLANE_CYCLES);
        newVertex = new Cost(ends.part(), GeometrySettings.CLIPPER_VERTEX_CYCLES);
        new StateStorage(ends.part()).ofClipper();
        ends.part()
                .holds(
                        Storage.Kind.TABLE,
                        2L * POLYGON_CORNERS,
                        new VertexLayout(ends.chip().config()).vertexBits());
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (clipper.hasPlanesLeft()) return cut();
        if (clipper.hasPiecesLeft()) {
            Packet<Primitive> piece = packets.take();
            clipper.takePiece(piece.asWork());
            return unit.issue(piece, interval);
        }
        if (!input.awaitItem()) return Activity.STARVED;
        if (input.peek().isCommand()) return passCommand(1);

        Primitive primitive = input.peek().work;
        Clipper.Verdict verdict = clipper.classify(primitive);
        if (verdict == Clipper.Verdict.ACCEPT) {
            return unit.issue(input.pop(), interval);
        }
        counters.add(
                verdict == Clipper.Verdict.CUT ? Count.PRIMITIVES_CLIPPED : Count.PRIMITIVES_OUTSIDE, 1, primitive);
        return drop(interval);
    }

    private Activity cut() {
        int newVertices = clipper.cutNextPlane();
        if (!holdsPrimitive()) counters.add(Count.PRIMITIVES_OUTSIDE, 1, clipper.origin());
        return unit.occupy(plane.pay(1) + newVertex.pay(newVertices));
    }

    private boolean holdsPrimitive() {
        return clipper.hasPlanesLeft() || clipper.hasPiecesLeft();
    }

    @Override
    public long oldestHeld() {
        return holdsPrimitive() ? clipper.origin().primitive : NONE;
    }
}

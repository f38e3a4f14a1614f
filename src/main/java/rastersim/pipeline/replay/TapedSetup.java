package rastersim.pipeline.replay;

import rastersim.datapath.Box;
import rastersim.datapath.Plane;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;
import rastersim.datapath.setup.Setup;
import rastersim.datapath.setup.SetupResult;
import rastersim.fixed.Saturations;
import rastersim.pipeline.part.Chip;

/** What became of each primitive and, on a track of their own, the equations by which its shapes are walked. */
final class TapedSetup extends Setup {
    private static final SetupResult[] RESULTS = SetupResult.values();
    private static final Shape.Kind[] KINDS = Shape.Kind.values();

    private final Track results;
    private final Track equations;
    private final boolean passesEquations;
    private final Findings findings;

    /** The equations need not be played if no stage will look at them. */
    TapedSetup(Chip chip, Saturations saturations, Tape tape, boolean passesEquations) {
        super(chip.config(), chip.precision(), saturations);
        this.passesEquations = passesEquations;
        findings = tape.findings;
        results = tape.nextTrack();
        equations = tape.nextTrack();
        if (!passesEquations) equations.skipRest();
    }

    @Override
    public int shapes(Primitive primitive) {
        return results.passNumber(results.isRecording() ? super.shapes(primitive) : 0);
    }

    @Override
    public SetupResult prepare(Primitive primitive, int shapeIndex, Shape shape) {
        shape.comeFrom(primitive);
        int ordinal = results.isRecording()
                ? super.prepare(primitive, shapeIndex, shape).ordinal()
                : 0;
        SetupResult result = RESULTS[results.passByte(ordinal)];
        if (result != SetupResult.READY) return result;
        shape.backFacing = results.pass(shape.backFacing);
        shape.corners = results.passByte(shape.corners);
        if (passesEquations) pass(shape, equations);
        if (results.isRecording()) findings.note(shape);
        return result;
    }

    /** All but the attributes, which only shading reads. */
    private static void pass(Shape shape, Track track) {
        shape.kind = KINDS[track.passByte(shape.kind.ordinal())];
        pass(shape.box, track);
        pass(shape.reach, track);
        shape.originX = track.passNumber(shape.originX);
        shape.originY = track.passNumber(shape.originY);
        shape.edgeCount = track.passNumber(shape.edgeCount);
        for (int i = 0; i < shape.edgeCount; i++) pass(shape.edges[i], track);
        shape.middleRow = track.passNumber(shape.middleRow);
        pass(shape.depth, track);
        shape.minDepth = track.passNumber(shape.minDepth);
        shape.maxDepth = track.passNumber(shape.maxDepth);
        if (shape.corners == 3) return;
        shape.startX = track.passNumber(shape.startX);
        shape.startY = track.passNumber(shape.startY);
        shape.endX = track.passNumber(shape.endX);
        shape.endY = track.passNumber(shape.endY);
        shape.directionX = track.passNumber(shape.directionX);
        shape.directionY = track.passNumber(shape.directionY);
        shape.stippleStart = track.passNumber(shape.stippleStart);
    }

    private static void pass(Box box, Track track) {
        box.set(
                track.passNumber(box.left),
                track.passNumber(box.top),
                track.passNumber(box.right),
                track.passNumber(box.bottom));
    }

    private static void pass(Plane plane, Track track) {
        plane.set(track.passNumber(plane.perColumn), track.passNumber(plane.perRow), track.passNumber(plane.atOrigin));
    }
}

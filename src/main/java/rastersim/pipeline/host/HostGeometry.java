package rastersim.pipeline.host;

import java.util.BitSet;
import rastersim.clock.path.Tally;
import rastersim.config.Choices.HostWork;
import rastersim.config.FrontEndSettings;
import rastersim.datapath.DrawState;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;
import rastersim.datapath.clip.Clipper;
import rastersim.datapath.setup.Setup;
import rastersim.datapath.setup.SetupResult;
import rastersim.datapath.vertex.PrimitiveAssembler;
import rastersim.fixed.Saturations;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.count.Counters;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.IndexedPrimitive;
import rastersim.pipeline.part.Part;

/** A driver's work on one draw after another. It uses the datapath's arithmetic, so the picture is the same. */
final class HostGeometry {
    private final Counters counters;
    private final PrimitiveAssembler assembler;
    private final Clipper clipper;
    private final Setup setup;
    private final int vertexCycles;
    private final int triangleCycles;
    private final Tally transforming;
    private final BitSet transformed = new BitSet();

    /** The draw in hand and its next primitive. */
    private final IndexedPrimitive cursor = new IndexedPrimitive();

    private long endPrimitive;
    private long cycles;

    // The primitive that is being set up, and how many of its shapes have been.
    private final Primitive clipped = new Primitive();
    private int shapesMade;
    private final Shape unsent = new Shape();

    HostGeometry(Part part) {
        Chip chip = part.chip();
        counters = chip.counters();
        assembler = chip.arithmetic().assembler(chip);
        clipper = chip.arithmetic().clipper(chip);
        // Where hardware does setup, the host's serves only to cull, and its saturations are of no account.
        boolean sendsShapes = chip.get(FrontEndSettings.HOST_WORK) == HostWork.SETUP;
        setup = chip.arithmetic().setup(chip, sendsShapes ? chip.saturations() : new Saturations());
        triangleCycles = part.interval(FrontEndSettings.HOST_TRIANGLE_CYCLES);
        vertexCycles = part.interval(FrontEndSettings.HOST_VERTEX_CYCLES);
        transforming = part.tally(FrontEndSettings.HOST_VERTEX_CYCLES);
    }

    void start(DrawState state) {
        cursor.state = state;
        endPrimitive += state.geometry().primitiveCount();
        transformed.clear();
        counters.add(Count.DRAWS, 1, cursor);
    }

    /** Gives the draw's next primitive that is neither clipped away nor culled, or returns false. */
    boolean nextPrimitive(Primitive out) {
        while (nextClipped(out)) {
            if (out.corners < 3 || out.state.outlines || isReady(setup.prepare(out, 0, unsent), out)) return true;
        }
        return false;
    }

    /** Gives the draw's next shape, or returns false. */
    boolean nextShape(Shape out) {
        while (shapesMade > 0 || nextClipped(clipped)) {
            SetupResult result = setup.prepare(clipped, shapesMade++, out);
            if (shapesMade == setup.shapes(clipped)) shapesMade = 0;
            if (isReady(result, clipped)) return true;
        }
        return false;
    }

    /** The time that its work has taken since it was last asked. */
    long takeCycles() {
        long spent = cycles;
        cycles = 0;
        return spent;
    }

    long oldestPrimitive() {
        return cursor.primitive - (shapesMade > 0 || clipper.hasPiecesLeft() ? 1 : 0);
    }

    private boolean nextClipped(Primitive out) {
        while (!clipper.hasPiecesLeft()) {
            if (cursor.primitive == endPrimitive) return false;
            transformNext(out);
            Clipper.Verdict verdict = clipper.classify(out);
            if (verdict == Clipper.Verdict.ACCEPT) return true;
            if (verdict == Clipper.Verdict.CUT) counters.add(Count.PRIMITIVES_CLIPPED, 1, out);
            while (clipper.hasPlanesLeft()) clipper.cutNextPlane();
            if (!clipper.hasPiecesLeft()) counters.add(Count.PRIMITIVES_OUTSIDE, 1, out);
        }
        clipper.takePiece(out);
        return true;
    }

    /** A host transforms each vertex of a draw once. */
    private void transformNext(Primitive out) {
        int index = (int) (cursor.primitive++ - cursor.state.firstPrimitive);
        assembler.assemble(cursor.state, index, out);
        int fresh = 0;
        for (int corner = 0; corner < out.corners; corner++) {
            int vertex = cursor.state.geometry().vertex(index, corner);
            if (!transformed.get(vertex)) fresh++;
            transformed.set(vertex);
        }
        transforming.add((long) fresh * vertexCycles);
        cycles += triangleCycles + (long) fresh * vertexCycles;
        counters.add(Count.PRIMITIVES_IN, 1, out);
        counters.add(Count.VERTICES_TRANSFORMED, fresh, out);
        counters.add(Count.VERTICES_REUSED, out.corners - fresh, out);
    }

    private boolean isReady(SetupResult result, Primitive primitive) {
        if (result == SetupResult.EMPTY) counters.add(Count.PRIMITIVES_CULLED_EMPTY, 1, primitive);
        if (result == SetupResult.FACING_AWAY) counters.add(Count.PRIMITIVES_CULLED_FACING, 1, primitive);
        return result == SetupResult.READY;
    }
}

package rastersim.datapath.render;

import java.util.ArrayList;
import java.util.List;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.datapath.DrawState;
import rastersim.datapath.Fates;
import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;
import rastersim.datapath.clip.Clipper;
import rastersim.datapath.setup.Setup;
import rastersim.datapath.setup.SetupResult;
import rastersim.datapath.vertex.PrimitiveAssembler;
import rastersim.fixed.Saturations;

/** Takes a run of primitives through the vertex shader, the clipper and setup, and keeps the shapes in order. */
public final class ShapeBatch {

    public final Fates fates = new Fates();

    private final PrimitiveAssembler assembler;
    private final Clipper clipper;
    private final Setup setup;
    private final Primitive primitive = new Primitive();
    private final List<Run> runs = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();
    private int primitives;
    private int size;

    private record Run(DrawState state, int first, int end) {}

    public ShapeBatch(Config config, Precision precision, Saturations saturations) {
        assembler = new PrimitiveAssembler(precision, saturations);
        clipper = new Clipper(precision, config.get(GeometrySettings.CLIPPER_MODE));
        setup = new Setup(config, precision, saturations);
    }

    /** Adds some of a draw's primitives to those that the next {@link #process} takes. */
    public void add(DrawState state, int first, int end) {
        runs.add(new Run(state, first, end));
        primitives += end - first;
        fates.primitives += end - first;
    }

    /** How many primitives wait. */
    public int primitives() {
        return primitives;
    }

    /** Replaces the shapes with those of the primitives that wait. */
    public void process() {
        size = 0;
        // Each batch starts cold, so that saturations are counted alike whichever thread takes it.
        assembler.forget();
        for (Run run : runs) {
            for (int index = run.first(); index < run.end(); index++) {
                assembler.assemble(run.state(), index, primitive);
                clip();
            }
        }
        runs.clear();
        primitives = 0;
    }

    private void clip() {
        Clipper.Verdict verdict = clipper.classify(primitive);
        while (clipper.hasPlanesLeft()) clipper.cutNextPlane();
        if (verdict == Clipper.Verdict.ACCEPT) setUp();
        else if (!clipper.hasPiecesLeft()) {
            fates.outside++;
        }
        while (clipper.hasPiecesLeft()) {
            clipper.takePiece(primitive);
            setUp();
        }
    }

    private void setUp() {
        for (int i = 0; i < setup.shapes(primitive); i++) {
            if (size == shapes.size()) shapes.add(new Shape());
            SetupResult outcome = setup.prepare(primitive, i, shapes.get(size));
            if (outcome == SetupResult.READY) size++;
            else if (outcome == SetupResult.EMPTY) {
                fates.empty++;
            } else fates.facingAway++;
        }
    }

    int size() {
        return size;
    }

    Shape shape(int index) {
        return shapes.get(index);
    }
}

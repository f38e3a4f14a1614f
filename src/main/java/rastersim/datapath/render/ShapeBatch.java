package rastersim.datapath.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rastersim.config.Config;
import rastersim.config.GeometrySettings;
import rastersim.datapath.DrawState;
import rastersim.datapath.Fates;
import rastersim.datapath.Precision;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;
import rastersim.datapath.Vertex;
import rastersim.datapath.clip.Clipper;
import rastersim.datapath.setup.Setup;
import rastersim.datapath.setup.SetupResult;
import rastersim.datapath.vertex.VertexShader;
import rastersim.fixed.Saturations;

/** Takes a run of primitives through the vertex shader, the clipper and setup, and keeps the shapes in order. */
public final class ShapeBatch {
    private static final int CACHED_VERTICES = 1024;

    public final Fates fates = new Fates();

    private final VertexShader shader;
    private final Clipper clipper;
    private final Setup setup;
    private final Primitive primitive = new Primitive();
    private final List<Run> runs = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();
    private int primitives;
    private int size;

    // Shaded vertices, direct-mapped by index. A tag is the draw's number, from 1, above the index.
    private final Vertex[] cached = Vertex.array(CACHED_VERTICES);
    private final long[] tags = new long[CACHED_VERTICES];

    private record Run(DrawState state, int first, int end) {}

    public ShapeBatch(Config config, Precision precision, Saturations saturations) {
        shader = new VertexShader(precision, saturations);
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
        Arrays.fill(tags, 0);
        for (Run run : runs) {
            primitive.state = run.state();
            primitive.corners = run.state().geometry().topology().corners();
            for (int index = run.first(); index < run.end(); index++) {
                assemble(run.state(), index);
                clip();
            }
        }
        runs.clear();
        primitives = 0;
    }

    private void assemble(DrawState state, int index) {
        primitive.primitive = state.firstPrimitive + index;
        for (int corner = 0; corner < primitive.corners; corner++) {
            int vertex = state.geometry().vertex(index, corner);
            int slot = vertex & (CACHED_VERTICES - 1);
            long tag = (state.number + 1) << 32 | vertex;
            if (tags[slot] != tag) shader.shade(primitive, vertex, cached[slot]);
            tags[slot] = tag;
            primitive.vertices[corner].set(cached[slot]);
        }
        primitive.finishAssembly();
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

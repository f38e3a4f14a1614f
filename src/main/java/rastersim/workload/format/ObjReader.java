package rastersim.workload.format;

import static rastersim.workload.model.MeshBuilder.ABSENT;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import rastersim.command.Topology;
import rastersim.input.Excerpt;
import rastersim.input.WordReader;
import rastersim.workload.model.MeshBuilder;
import rastersim.workload.model.Model;
import rastersim.workload.model.Part;
import rastersim.workload.model.PrimitiveGroup;
import rastersim.workload.model.Repairs;

/** Reads Wavefront OBJ. */
final class ObjReader {
    /** Statements that change nothing in what is drawn here. */
    private static final Set<String> HARMLESS = Set.of(
            "o",
            "g",
            "s",
            "mg",
            "vp",
            "lod",
            "bevel",
            "c_interp",
            "d_interp",
            "usemap",
            "maplib",
            "shadow_obj",
            "trace_obj");

    private final WordReader in;
    private final Consumer<String> warnings;
    private final Repairs repairs = new Repairs();
    private final MeshBuilder mesh;
    private final MaterialLibrary library;
    private final ObjIndices positions;
    private final ObjIndices uvs;
    private final ObjIndices normals;
    private final SkippedLines skipped;
    private String material = "";
    private boolean hasElements;
    private long primitives;

    private ObjReader(WordReader in, Consumer<String> warnings) {
        this.in = in;
        this.warnings = warnings;
        mesh = new MeshBuilder(repairs, in::place);
        library = new MaterialLibrary(warnings, repairs);
        positions = new ObjIndices(in, "v", null);
        uvs = new ObjIndices(in, "vt", repairs);
        normals = new ObjIndices(in, "vn", repairs);
        skipped = new SkippedLines(in);
    }

    static Model read(Path file, Consumer<String> warnings) {
        try (WordReader in = new WordReader(file, WordReader.Syntax.CONTINUATIONS)) {
            return new ObjReader(in, warnings).read();
        }
    }

    private Model read() {
        while (in.nextLine()) statement(in.keyword(0));
        List.of(positions, uvs, normals).forEach(ObjIndices::checkForwardReferences);
        skipped.report(warnings);
        if (!hasElements) pointCloud();
        library.revealIfAllInvisible(mesh.materials());
        List<Part> parts = mesh.build(in.file(), library::material);
        repairs.report(warnings);
        parts.forEach(library::placeTexture);
        return new Model(parts, List.of(), false);
    }

    private void statement(String keyword) {
        switch (keyword) {
            case "v" -> position();
            case "vt" -> {
                uvs.define();
                mesh.addUv(in.numberOrNan(1), in.count() > 2 ? in.numberOrNan(2) : 0);
            }
            case "vn" -> {
                normals.define();
                mesh.addNormal(in.numberOrNan(1), in.numberOrNan(2), in.numberOrNan(3));
            }
            case "f", "fo" -> element(Topology.TRIANGLES);
            case "l" -> element(Topology.LINES);
            case "p" -> element(Topology.POINTS);
            case "usemtl" -> material = library.use(in);
            case "mtllib" -> library.load(in);
            default -> {
                hasElements |= keyword.equals("curv") || keyword.equals("surf");
                if (!HARMLESS.contains(keyword)) skipped.add(Excerpt.of(keyword) + " is not supported");
            }
        }
    }

    /** A fourth number alone is a weight for curves, which polygons ignore. */
    private void position() {
        positions.define();
        int index = mesh.addPosition(in.numberOrNan(1), in.numberOrNan(2), in.numberOrNan(3));
        int numbers = in.count() - 1;
        if (numbers == 4) in.numberOrNan(4);
        if (numbers <= 4) return;
        if (numbers == 5 || numbers > 7) {
            throw in.fault("'v' has " + numbers + " numbers; expected X Y Z, and then W, R G B or R G B A");
        }
        while (mesh.colorCount() < index) mesh.addNoColor();
        mesh.addColor(
                in.numberOrNan(4), in.numberOrNan(5), in.numberOrNan(6), numbers == 7 ? in.numberOrNan(7) : Double.NaN);
    }

    private void element(Topology topology) {
        hasElements = true;
        int corners = in.count() - 1;
        if (corners < topology.corners()) {
            String cause = Excerpt.of(in.keyword(0)) + " has fewer than " + topology.corners() + " vertices";
            if (!in.isTerminated()) throw in.fault("the file is cut short: " + cause);
            skipped.add(cause);
            return;
        }
        if (topology == Topology.TRIANGLES && corners > PrimitiveGroup.MAX_FACE_CORNERS) {
            throw in.fault("the face has " + corners + " corners; the limit is " + PrimitiveGroup.MAX_FACE_CORNERS);
        }
        primitives += corners - topology.corners() + 1;
        if (primitives > Model.MAX_PRIMITIVES) throw in.fault("the limit is " + Model.MAX_PRIMITIVES + " primitives");
        PrimitiveGroup group = mesh.group(topology, material);
        for (int i = 1; i <= corners; i++) corner(group, in.word(i));
        group.finish();
    }

    /** One of v, v/t, v//n and v/t/n. */
    private void corner(PrimitiveGroup group, String word) {
        int end = word.length();
        int first = slashOrEnd(word, 0);
        int second = slashOrEnd(word, first + 1);
        int position = positions.resolve(word, 0, first);
        int uv = second > first + 1 ? uvs.resolve(word, first + 1, second) : ABSENT;
        int normal = end > second + 1 ? normals.resolve(word, second + 1, end) : ABSENT;
        group.corner(position, uv, normal, position);
    }

    private static int slashOrEnd(String word, int from) {
        int slash = word.indexOf('/', from);
        return slash < 0 ? word.length() : slash;
    }

    private void pointCloud() {
        if (positions.count() > 0) {
            warnings.accept(in.file() + ": has no faces or lines, so its vertices are drawn as points");
        }
        PrimitiveGroup group = mesh.group(Topology.POINTS, material);
        boolean hasNormals = normals.count() == positions.count();
        for (int i = 0; i < positions.count(); i++) group.corner(i, ABSENT, hasNormals ? i : ABSENT, i);
        group.finish();
    }
}

package rastersim.workload.format;

import static rastersim.workload.model.MeshBuilder.ABSENT;

import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import rastersim.command.Sampler;
import rastersim.command.Topology;
import rastersim.input.BadInputException;
import rastersim.input.WordReader;
import rastersim.workload.format.PlyHeader.Element;
import rastersim.workload.format.PlyRow.Field;
import rastersim.workload.model.Material;
import rastersim.workload.model.MeshBuilder;
import rastersim.workload.model.Model;
import rastersim.workload.model.PrimitiveGroup;
import rastersim.workload.model.Repairs;
import rastersim.workload.model.TextureFiles;

/** Reads PLY: vertices, and any faces, triangle strips and edges. */
final class PlyReader {
    private static final Set<Field> VERTEX_FIELDS = EnumSet.range(Field.X, Field.ALPHA);
    private static final Set<Field> PRIMITIVE_FIELDS = EnumSet.range(Field.RED, Field.UV_LIST);
    private static final int STRIP_RESTART = -1;

    private final Path file;
    private final PlyHeader header;
    private final PlyValues values;
    private final Consumer<String> warnings;
    private final MeshBuilder mesh;
    private final int vertexCount;
    private final PlyRow vertex;
    private final boolean hasUvs;
    private final boolean hasNormals;
    private final boolean hasColors;
    private int verticesRead;
    private boolean hasPrimitives;
    private long shortFaces;

    private PlyReader(Path file, PlyHeader header, PlyValues values, Repairs repairs, Consumer<String> warnings) {
        this.file = file;
        this.header = header;
        this.values = values;
        this.warnings = warnings;
        mesh = new MeshBuilder(repairs, values::place);
        List<Element> found = header.elements().stream()
                .filter(it -> it.name().equals("vertex"))
                .toList();
        if (found.size() != 1) throw new BadInputException(file + ": the header needs exactly one 'element vertex'");
        vertexCount = found.get(0).count();
        vertex = new PlyRow(found.get(0).properties(), VERTEX_FIELDS);
        require(found.get(0), vertex.hasAll(Field.X, Field.Y), "properties x and y");
        hasUvs = vertex.hasAll(Field.U, Field.V);
        hasNormals = vertex.hasAll(Field.NX, Field.NY, Field.NZ);
        hasColors = isColored(vertex);
    }

    static Model read(Path file, Consumer<String> warnings) {
        try (WordReader in = new WordReader(file, WordReader.Syntax.PLAIN)) {
            Repairs repairs = new Repairs();
            PlyHeader header = PlyHeader.read(in, repairs);
            ByteOrder order = header.order();
            try (PlyValues values = order == null ? new PlyValues.Text(in) : new PlyValues.Binary(file, order)) {
                Model model = new PlyReader(file, header, values, repairs, warnings).read();
                repairs.report(warnings);
                return model;
            }
        }
    }

    private Model read() {
        for (Element element : header.elements()) {
            if (element.count() > 0) element(element);
        }
        if (values.hasMore()) warnings.accept(file + ": data beyond the counts in the header is skipped");
        if (shortFaces > 0) warnings.accept(file + ": faces with fewer than 3 vertices are skipped: " + shortFaces);
        if (!hasPrimitives) {
            PrimitiveGroup points = mesh.group(Topology.POINTS, "0");
            for (int i = 0; i < vertexCount; i++) corner(points, i, ABSENT, ABSENT);
            points.finish();
        }
        TextureFiles textures = new TextureFiles(warnings);
        return new Model(mesh.build(file, number -> material(Integer.parseInt(number), textures)), List.of(), false);
    }

    private void element(Element element) {
        PlyRow row = new PlyRow(element.properties(), PRIMITIVE_FIELDS);
        switch (element.name()) {
            case "vertex" -> rows(element, vertex, this::vertex);
            case "face" -> primitives(element, row, row.has(Field.INDEX_LIST), this::face);
            case "tristrips" -> primitives(element, row, row.has(Field.INDEX_LIST), this::strips);
            default -> {
                if (element.name().equals("edge") && row.hasAll(Field.FROM, Field.TO)) {
                    primitives(element, row, true, this::edge);
                } else if (!element.properties().isEmpty()) {
                    rows(element, new PlyRow(element.properties(), Set.of()), ignored -> {});
                }
            }
        }
    }

    private void primitives(Element element, PlyRow row, boolean indexed, Consumer<PlyRow> action) {
        require(element, indexed, "a list property vertex_indices");
        hasPrimitives = true;
        rows(element, row, action);
    }

    private void rows(Element element, PlyRow row, Consumer<PlyRow> action) {
        for (int i = 0; i < element.count(); i++) {
            row.read(values);
            action.accept(row);
        }
    }

    private static void require(Element element, boolean condition, String what) {
        if (!condition) {
            throw new BadInputException(element.place() + ": element '" + element.name() + "' needs " + what);
        }
    }

    private void vertex(PlyRow row) {
        verticesRead++;
        mesh.addPosition(row.get(Field.X), row.get(Field.Y), row.get(Field.Z));
        if (hasUvs) mesh.addUv(row.get(Field.U), row.get(Field.V));
        if (hasNormals) mesh.addNormal(row.get(Field.NX), row.get(Field.NY), row.get(Field.NZ));
        if (hasColors) addColor(row);
    }

    private void face(PlyRow row) {
        int corners = row.indices.size();
        if (corners > PrimitiveGroup.MAX_FACE_CORNERS) {
            throw values.fault("the face has " + corners + " corners; the limit is " + PrimitiveGroup.MAX_FACE_CORNERS);
        }
        if (corners < 3) {
            shortFaces++;
            return;
        }
        PrimitiveGroup group = mesh.group(Topology.TRIANGLES, Integer.toString((int) row.get(Field.TEXTURE)));
        int color = ownColor(row);
        boolean ownUvs = row.uvs.size() == 2 * corners && mayAddOwn(hasUvs);
        for (int i = 0; i < corners; i++) {
            int uv = ownUvs ? mesh.addUv(row.uvs.get(2 * i), row.uvs.get(2 * i + 1)) : ABSENT;
            corner(group, row.indices.get(i), uv, color);
        }
        group.finish();
    }

    private void strips(PlyRow row) {
        PrimitiveGroup group = mesh.group(Topology.TRIANGLES, "0");
        int start = 0;
        for (int end = 0; end < row.indices.size(); end++) {
            if (row.indices.get(end) == STRIP_RESTART) start = end + 1;
            if (end - start < 2) continue;
            for (int i = 0; i < 3; i++) {
                int element = Topology.TRIANGLE_STRIP.element(end - start - 2, i, end - start + 1);
                corner(group, row.indices.get(start + element), ABSENT, ABSENT);
            }
            group.finish();
        }
    }

    private void edge(PlyRow row) {
        PrimitiveGroup group = mesh.group(Topology.LINES, "0");
        int color = ownColor(row);
        corner(group, row.get(Field.FROM), ABSENT, color);
        corner(group, row.get(Field.TO), ABSENT, color);
        group.finish();
    }

    /** Where the primitive has no uv or colour of its own, the vertex's apply. */
    private void corner(PrimitiveGroup group, double index, int uv, int color) {
        if (Double.isNaN(index)) throw values.fault("an index is not a finite number");
        if (index < 0 || index >= vertexCount || index != Math.rint(index)) {
            String written = BigDecimal.valueOf(index).stripTrailingZeros().toPlainString();
            throw values.fault("index " + written + " is out of range: the file has " + vertexCount + " vertices");
        }
        int at = (int) index;
        group.corner(
                at,
                uv == ABSENT && hasUvs ? at : uv,
                hasNormals ? at : ABSENT,
                color == ABSENT && hasColors ? at : color);
    }

    /** Vertex colours win: a writer that has both usually fills the faces' with a default. */
    private int ownColor(PlyRow row) {
        return !hasColors && row.has(Field.RED) && isColored(row) ? addColor(row) : ABSENT;
    }

    /** The vertices' values must keep the indices of the vertices, so none may be added before them. */
    private boolean mayAddOwn(boolean verticesHaveThem) {
        return !verticesHaveThem || verticesRead == vertexCount;
    }

    private static boolean isColored(PlyRow row) {
        return row.hasAll(Field.RED, Field.GREEN, Field.BLUE);
    }

    private int addColor(PlyRow row) {
        double alpha = row.has(Field.ALPHA) ? row.get(Field.ALPHA) : Double.NaN;
        return mesh.addColor(row.get(Field.RED), row.get(Field.GREEN), row.get(Field.BLUE), alpha);
    }

    private Material material(int number, TextureFiles textures) {
        if (number < 0 || number >= header.textures().size()) return Material.NONE;
        String name = header.textures().get(number);
        return textures.read(file, file.toString(), name)
                .map(image ->
                        new Material.Map(image, Sampler.Filter.TRILINEAR, Sampler.Wrap.REPEAT, Sampler.Wrap.REPEAT))
                .map(map -> Material.simple(name, new float[] {1, 1, 1, 1}, map, Material.Alpha.UNSTATED))
                .orElse(Material.NONE);
    }
}

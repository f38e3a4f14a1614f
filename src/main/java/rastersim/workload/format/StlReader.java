package rastersim.workload.format;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.FloatArrayList;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rastersim.command.Topology;
import rastersim.input.Excerpt;
import rastersim.input.InputFiles;
import rastersim.input.TextFiles;
import rastersim.input.WordReader;
import rastersim.workload.model.Material;
import rastersim.workload.model.Model;
import rastersim.workload.model.Normals;
import rastersim.workload.model.Part;
import rastersim.workload.model.Repairs;

/** Reads text STL, and tells it from binary by size and content, since either may begin with "solid". */
final class StlReader {
    private static final int SNIFFED_CHARACTERS = 512;

    private final WordReader in;
    private final Repairs repairs;
    private final DoubleArrayList positions = new DoubleArrayList();
    private final FloatArrayList normals = new FloatArrayList();

    private StlReader(WordReader in, Repairs repairs) {
        this.in = in;
        this.repairs = repairs;
    }

    static Model read(Path file, Consumer<String> warnings) {
        Repairs repairs = new Repairs();
        boolean binary = BinaryStl.hasExactSize(file) || !isText(file);
        Model model = binary ? BinaryStl.read(file, repairs, warnings) : readText(file, repairs);
        repairs.report(warnings);
        return model;
    }

    private static Model readText(Path file, Repairs repairs) {
        try (WordReader in = new WordReader(file, WordReader.Syntax.PLAIN)) {
            return new StlReader(in, repairs).solids();
        }
    }

    /** A binary file has zero bytes early on: in its count, if nowhere else. */
    private static boolean isText(Path file) {
        try (Reader text = TextFiles.open(file)) {
            for (int i = 0; i < SNIFFED_CHARACTERS; i++) {
                int c = text.read();
                if (c >= 0 && c < '\t') return false;
            }
            return true;
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    private Model solids() {
        while (in.nextLine()) {
            if (!in.keyword(0).startsWith("solid")) throw unexpected("solid");
            for (String keyword = next(); !keyword.startsWith("endsolid"); keyword = next()) {
                if (keyword.equals("facet")) {
                    facet();
                } else if (!keyword.equals("color")) {
                    throw unexpected("facet' or 'endsolid");
                }
            }
        }
        return model(positions.toArray(), normals.toArray(), null);
    }

    private void facet() {
        long line = in.lineNumber();
        for (int axis = 2; axis < 5; axis++) normals.add(in.count() <= 2 ? 0 : (float) in.numberOrNan(axis));
        expect("outer");
        for (int corner = 0; corner < 3; corner++) {
            expect("vertex");
            for (int axis = 1; axis <= 3; axis++) positions.add(in.numberOrNan(axis));
            if (in.count() > 4) throw in.fault("'vertex' has more than three numbers");
        }
        expect("endloop");
        expect("endfacet");
        check(positions.buffer, normals.buffer, normals.size() / 3 - 1, repairs, () -> in.file() + ":" + line);
        if (normals.size() / 3 > Model.MAX_PRIMITIVES) {
            throw in.fault("the limit is " + Model.MAX_PRIMITIVES + " triangles");
        }
    }

    private void expect(String keyword) {
        if (!next().equals(keyword)) throw unexpected(keyword);
    }

    /** The next line's keyword, with "end loop" read as "endloop". */
    private String next() {
        if (!in.nextLine()) throw in.fault("the file is cut short: it ends before 'endsolid'");
        String keyword = in.keyword(0);
        return keyword.equals("end") ? keyword + in.keyword(1) : keyword;
    }

    private RuntimeException unexpected(String expected) {
        return in.fault("expected '" + expected + "', not " + Excerpt.of(in.word(0)));
    }

    /** Notes a facet's NaNs. One without area often has a normal of NaN. */
    static void check(double[] positions, float[] normals, int facet, Repairs repairs, Supplier<String> place) {
        double sum = 0;
        for (int i = 0; i < 9; i++) sum += positions[9 * facet + i];
        if (Double.isNaN(sum)) repairs.add(place, Repairs.POSITION);
        else repairs.check(normals[3 * facet] + normals[3 * facet + 1] + normals[3 * facet + 2], place, Repairs.NORMAL);
    }

    /** A facet keeps its own normal, unless that is zero, not finite or more than 60 degrees off its plane's. */
    static Model model(double[] positions, float[] facetNormals, float @Nullable [] colors) {
        float[] normals = Normals.perFace(positions);
        for (int at = 0; at < facetNormals.length; at += 3) {
            double along = 0;
            double squared = 0;
            for (int axis = 0; axis < 3; axis++) {
                along += (double) facetNormals[at + axis] * normals[3 * at + axis];
                squared += (double) facetNormals[at + axis] * facetNormals[at + axis];
            }
            for (int corner = 0; corner < 3 && 4 * along * along > squared; corner++) {
                System.arraycopy(facetNormals, at, normals, 3 * (at + corner), 3);
            }
        }
        Part part = new Part(Topology.TRIANGLES, positions, colors, normals, null, null, Material.NONE);
        return new Model(positions.length == 0 ? List.of() : List.of(part), List.of(), true);
    }
}

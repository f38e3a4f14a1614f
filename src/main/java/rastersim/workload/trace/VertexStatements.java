package rastersim.workload.trace;

import java.util.Set;
import java.util.function.Consumer;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rastersim.command.Slots;
import rastersim.command.Topology;
import rastersim.input.WordReader;
import rastersim.workload.driver.Batch;
import rastersim.workload.driver.Driver;
import rastersim.workload.gl.state.GlState;

/** The commands that give vertices and their attributes. */
final class VertexStatements {
    private static final Set<String> WITHIN_BEGIN = Set.of(
            "vertex", "color", "normal", "uv", "texcoord", "secondary", "fogcoord", "edgeflag", "attribute", "end");

    private final WordReader in;
    private final Arguments arguments;
    private final Driver driver;
    private final Consumer<String> warnings;
    private @Nullable Batch batch;
    private long lineOfBegin;

    VertexStatements(Arguments arguments, Driver driver, Consumer<String> warnings) {
        this.in = arguments.in();
        this.arguments = arguments;
        this.driver = driver;
        this.warnings = warnings;
    }

    void addTo(Statements table) {
        table.add("color R G B [A]", () -> set(Slots.COLOR, 1));
        table.add("normal X Y Z", () -> set(Slots.NORMAL, 1));
        table.add("uv U V", () -> set(Slots.TEX_COORD, 1));
        table.add("texcoord N S T [R [Q]]", () -> set(Slots.TEX_COORD + arguments.index(1, GlState.TEXTURE_UNITS), 2));
        table.add("secondary R G B", () -> set(Slots.SECONDARY_COLOR, 1));
        table.add("fogcoord DISTANCE", () -> set(Slots.FOG_COORD, 1));
        table.add("edgeflag on|off", () -> set(Slots.EDGE_FLAG, new Vector4d(arguments.isOn(1) ? 1 : 0, 0, 0, 1)));
        table.add("attribute N X [Y [Z [W]]]", () -> set(Slots.GENERIC + in.integer(1, "N", 1, Slots.GENERICS - 1), 2));
        table.add("begin KIND", this::begin);
        table.add("vertex X Y [Z [W]]", this::vertex);
        table.add("end", this::end);
    }

    /** Refuses a command that cannot come here. */
    void check(String keyword) {
        if (batch != null && !WITHIN_BEGIN.contains(keyword)) {
            throw in.fault("'" + keyword + "' comes before the 'end' of the 'begin' on line " + lineOfBegin);
        }
    }

    void checkEndOfFile() {
        if (batch != null) throw in.fault("the file is cut short: 'begin' on line " + lineOfBegin + " has no 'end'");
    }

    private void set(int slot, int firstWord) {
        set(slot, arguments.vector(firstWord));
    }

    private void set(int slot, Vector4d value) {
        if (batch == null) driver.gl.current.set(slot, value.x, value.y, value.z, value.w);
        else batch.set(slot, value.x, value.y, value.z, value.w);
    }

    private void begin() {
        batch = driver.begin(arguments.origin(), arguments.choice(1, Topology.values()));
        lineOfBegin = in.lineNumber();
    }

    private void vertex() {
        openBatch();
        Vector4d position = arguments.vector(1);
        arguments.blameFor(() -> set(Slots.POSITION, position));
    }

    private void end() {
        int unused = arguments.blame(openBatch()::end);
        if (unused > 0) warnings.accept(in.place() + ": vertices that complete no primitive are skipped: " + unused);
        batch = null;
    }

    private Batch openBatch() {
        if (batch == null) throw in.fault("'" + in.keyword(0) + "' has no 'begin' before it");
        return batch;
    }
}

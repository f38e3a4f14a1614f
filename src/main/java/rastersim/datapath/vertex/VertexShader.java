package rastersim.datapath.vertex;

import org.jspecify.annotations.Nullable;
import rastersim.command.Attribute;
import rastersim.command.Matrix;
import rastersim.command.Slots;
import rastersim.command.VertexState;
import rastersim.command.geometry.CoordinateSet;
import rastersim.command.geometry.Lighting;
import rastersim.datapath.DrawState;
import rastersim.datapath.Precision;
import rastersim.datapath.Varyings;
import rastersim.datapath.Vertex;
import rastersim.datapath.Work;
import rastersim.fixed.Saturations;

/** Reads a vertex, transforms it to clip space, and finds its colours, coordinates and size. */
public final class VertexShader {
    private final Precision precision;
    private final Saturations saturations;
    private final AttributeReader reader;
    private final EyeVertex eye;
    private final Lighter lighter;
    private final CoordinateGenerator generator;
    private final VertexProgramRunner programs;
    private final ShadedVertices known = new ShadedVertices();

    /** A colour that all vertices share and that the lighter holds already. One that saturates is counted each time. */
    private @Nullable Attribute heldColor;

    private @Nullable DrawState draw;
    private boolean mayRepeat;

    public VertexShader(Precision precision, Saturations saturations) {
        this.precision = precision;
        this.saturations = saturations;
        reader = new AttributeReader(precision, saturations);
        eye = new EyeVertex(precision, saturations, reader);
        lighter = new Lighter(precision, saturations);
        generator = new CoordinateGenerator(precision, reader);
        programs = new VertexProgramRunner(precision, saturations, reader);
    }

    /** Gives a vertex that the host has shaded before, if it still has it. Such a vertex has not saturated. */
    boolean recall(DrawState state, int index, Vertex out) {
        if (state != draw) {
            draw = state;
            mayRepeat = ShadedVertices.serves(state);
        }
        return mayRepeat && known.find(state, index, out);
    }

    /** Shades a vertex of the draw that a primitive belongs to. */
    public void shade(Work user, int index, Vertex out) {
        DrawState state = user.state;
        if (recall(state, index, out)) return;
        saturations.blame(user.primitive);
        long before = saturations.total();
        compute(state, index, out);
        // One that saturates is computed, and so counted, each time.
        if (mayRepeat && saturations.total() == before) known.keep(state, index, out);
    }

    private void compute(DrawState state, int index, Vertex out) {
        Attribute[] attributes = state.geometry().attributes();
        VertexState vertex = state.draw.vertex();
        out.twoSided = vertex.twoSided();
        eye.load(attributes, index, state.vertex.needsNormal);
        if (vertex.usesTransform()) transform(state.transform, out);
        if (vertex.program() != null) programs.run(vertex.program(), state, index, out);
        else fixedFunction(state, attributes, index, out);
    }

    private void transform(Matrix matrix, Vertex out) {
        Operand position = eye.position;

        position.multiply(matrix);
        long[] clip = position.product;
        out.place(clip[0], clip[1], clip[2], clip[3], position.unit, precision);
    }

    private void fixedFunction(DrawState state, Attribute[] attributes, int index, Vertex out) {
        VertexControl control = state.vertex;
        if (control.eye != null && control.needsPlace) eye.locate(control.eye, control.needsView);
        if (control.eye != null && control.needsNormal) eye.turnNormal(control.eye);
        color(state, attributes, index, out);
        addCoordinates(state, attributes, index, out);
        out.size = control.pointAttenuation == null
                ? 0
                : state.raster().points().clamp(eye.pointSize(control.pointAttenuation));
    }

    /** A colour is clamped after lighting, not before. */
    private void color(DrawState state, Attribute[] attributes, int index, Vertex out) {
        Attribute colors = attributes[Slots.COLOR];
        Lighting lighting = state.draw.vertex().lighting();
        if (lighting != null) {
            holdColor(colors, index);
            lighter.light(lighting, eye, out);
            return;
        }
        out.red = reader.clampedColor(colors, index, 0);
        out.green = reader.clampedColor(colors, index, 1);
        out.blue = reader.clampedColor(colors, index, 2);
        out.alpha = reader.clampedColor(colors, index, 3);
        boolean secondary = state.varyings.secondary;
        out.secondaryRed = secondary ? reader.clampedColor(attributes[Slots.SECONDARY_COLOR], index, 0) : 0;
        out.secondaryGreen = secondary ? reader.clampedColor(attributes[Slots.SECONDARY_COLOR], index, 1) : 0;
        out.secondaryBlue = secondary ? reader.clampedColor(attributes[Slots.SECONDARY_COLOR], index, 2) : 0;
    }

    @SuppressWarnings("ReferenceEquality") // Only asks whether the draw has changed.
    private void holdColor(Attribute colors, int index) {
        if (colors == heldColor) return;
        for (int i = 0; i < 3; i++) lighter.color[i] = reader.color(colors, index, i);
        lighter.color[3] = reader.clampedColor(colors, index, 3);
        heldColor = colors.stride() == 0 && colors.wholeBits() < Precision.COLOR_INTEGER_BITS - 1 ? colors : null;
    }

    private void addCoordinates(DrawState state, Attribute[] attributes, int index, Vertex out) {
        Varyings varyings = state.varyings;
        out.coordinateCount = 0;
        for (int number = 0; number < Slots.TEX_COORD_SETS && varyings.texcoords >>> (4 * number) != 0; number++) {
            Attribute own = attributes[Slots.TEX_COORD + number];
            CoordinateSet set = state.vertex.sets[number];
            if (set != null) {
                generator.generate(set, varyings.components(number), own, index, eye, out);
                continue;
            }
            for (int left = varyings.components(number); left != 0; left &= left - 1) {
                out.coordinates[out.coordinateCount++] =
                        reader.coordinate(own, index, Integer.numberOfTrailingZeros(left));
            }
        }
        if (varyings.fogSlot == Varyings.ABSENT) return;
        out.coordinates[out.coordinateCount++] = state.draw.vertex().depthFog()
                ? reader.fitCoordinate(eye.depth)
                : Math.abs(reader.coordinate(attributes[Slots.FOG_COORD], index, 0));
    }
}

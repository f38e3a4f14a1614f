package rastersim.workload.trace;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import rastersim.command.RasterState;
import rastersim.command.mode.PolygonMode;
import rastersim.input.WordReader;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.vertex.Faces;
import rastersim.workload.gl.state.vertex.LineGroup;
import rastersim.workload.gl.state.vertex.PolygonGroup;

/** The commands that say how polygons, lines and points are drawn. */
final class PrimitiveStatements {
    private final WordReader in;
    private final Arguments arguments;
    private final GlState gl;

    PrimitiveStatements(Arguments arguments, GlState gl) {
        this.in = arguments.in();
        this.arguments = arguments;
        this.gl = gl;
    }

    void addTo(Statements table) {
        table.add("cull none|back|front|front-and-back", () -> {
            int faces = arguments.oneOf(1, List.of("front", "back", "front-and-back", "none"));
            gl.polygon.edit().culling = faces < Faces.values().length;
            if (gl.polygon.get().culling) gl.polygon.edit().culledFaces = Faces.values()[faces];
        });
        table.add("front ccw|cw", () -> gl.polygon.edit().clockwiseFront = !arguments.either(1, "ccw", "cw"));
        table.add(
                "polygonmode FACES point|line|fill",
                () -> gl.polygon
                        .edit()
                        .setMode(arguments.choice(1, Faces.values()), arguments.choice(2, PolygonMode.values())));
        table.add("polygonoffset off", () -> offset(false, 0, 0));
        table.add("polygonoffset FACTOR UNITS", () -> offset(true, in.number(1), in.number(2)));
        table.add("polygonstipple off", () -> gl.polygon.edit().stipple = false);
        table.add("polygonstipple ROW [ROW [ROW [ROW]]]", this::polygonStipple);
        table.add("linewidth W", () -> gl.line.edit().width = width());
        table.add("linesmooth on|off", () -> gl.line.edit().smooth = arguments.isOn(1));
        table.add("linestipple off", () -> gl.line.edit().stipple = false);
        table.add("linestipple FACTOR PATTERN", () -> {
            gl.line.edit().stipple = true;
            gl.line.edit().stippleFactor = in.integer(1, "the factor", 1, LineGroup.MAX_STIPPLE_FACTOR);
            gl.line.edit().stipplePattern = arguments.hexadecimal(2, 4);
        });
        table.add("pointsize S", () -> gl.point.edit().size = width());
        table.add("pointsmooth on|off", () -> gl.point.edit().smooth = arguments.isOn(1));
        table.add("pointsprite upper-left|lower-left|off", this::pointSprite);
        table.add(
                "pointattenuation CONSTANT LINEAR QUADRATIC",
                () -> gl.point.edit().attenuation = new Vector3d(
                        arguments.notNegative(1, "an attenuation"),
                        arguments.notNegative(2, "an attenuation"),
                        arguments.notNegative(3, "an attenuation")));
        table.add("pointlimits MIN MAX", () -> {
            gl.point.edit().minSize = arguments.within(1, "MIN", 0, RasterState.MAX_WIDTH);
            gl.point.edit().maxSize = arguments.within(2, "MAX", in.number(1), RasterState.MAX_WIDTH);
        });
    }

    private void offset(boolean on, double factor, double units) {
        PolygonGroup polygon = gl.polygon.edit();
        polygon.offsetPoints = on;
        polygon.offsetLines = on;
        polygon.offsetFill = on;
        polygon.offsetFactor = factor;
        polygon.offsetUnits = units;
    }

    private void polygonStipple() {
        gl.polygon.edit().stipple = true;
        gl.polygon.edit().stipplePattern = IntStream.range(0, Integer.SIZE)
                .mapToObj(row -> arguments.hexadecimal(1 + row % (in.count() - 1), 8))
                .toList();
    }

    private void pointSprite() {
        int origin = arguments.oneOf(1, List.of("upper-left", "lower-left", "off"));
        gl.point.edit().sprite = origin < 2;
        gl.point.edit().spriteOriginLowerLeft = origin == 1;
        gl.unit().environment.edit().coordReplace = origin < 2;
    }

    private double width() {
        double width = in.number(1);
        if (width > 0 && width <= RasterState.MAX_WIDTH) return width;
        throw in.fault("'" + in.keyword(0) + "' must be above 0 and at most " + RasterState.MAX_WIDTH);
    }
}

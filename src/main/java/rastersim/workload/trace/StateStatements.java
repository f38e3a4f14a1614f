package rastersim.workload.trace;

import java.util.List;
import org.joml.Vector4d;
import rastersim.command.BlendFactor;
import rastersim.command.Comparison;
import rastersim.command.RasterState;
import rastersim.command.Rect;
import rastersim.command.Size;
import rastersim.input.WordReader;
import rastersim.workload.driver.Driver;
import rastersim.workload.driver.PixelState;
import rastersim.workload.driver.PlainLights;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.Tracked;
import rastersim.workload.gl.state.vertex.Faces;
import rastersim.workload.gl.state.vertex.MaterialGroup;

/** The commands that set render state and read no file. */
final class StateStatements {

    private final WordReader in;
    private final Arguments arguments;
    private final Driver driver;

    StateStatements(Arguments arguments, Driver driver) {
        this.in = arguments.in();
        this.arguments = arguments;
        this.driver = driver;
    }

    void addTo(Statements table) {
        addWindow(table, driver.gl);
        addTransform(table, driver.gl);
        addPixel(table, driver.pixel);
    }

    private void addWindow(Statements table, GlState gl) {
        table.add("size W H", this::size);
        table.add("viewport X Y W H", () -> gl.viewport.edit().viewport = rectangle());
        table.add("scissor X Y W H", () -> {
            gl.viewport.edit().scissor = rectangle();
            gl.viewport.edit().scissorTest = true;
        });
        table.add("scissor off", () -> gl.viewport.edit().scissorTest = false);
        table.add("cull none|back|front", () -> {
            int faces = arguments.oneOf(1, List.of("none", "back", "front"));
            gl.polygon.edit().culling = faces != 0;
            gl.polygon.edit().culledFaces = faces == 2 ? Faces.FRONT : Faces.BACK;
        });
        table.add("front ccw|cw", () -> gl.polygon.edit().clockwiseFront = !arguments.either(1, "ccw", "cw"));
        table.add("linewidth W", () -> gl.line.edit().width = width());
        table.add("pointsize S", () -> gl.point.edit().size = width());
    }

    private void addTransform(Statements table, GlState gl) {
        table.add(
                "clipdepth opengl|direct3d",
                () -> gl.transform.edit().zeroToOneDepth = !arguments.either(1, "opengl", "direct3d"));
        table.add("clipplane N A B C D", this::clipPlane);
        table.add("clipplane N off", () -> gl.transform.edit().enableClipPlane(number(GlState.CLIP_PLANES), false));
        table.add("shade smooth|flat", () -> gl.lighting.edit().flatShading = !arguments.either(1, "smooth", "flat"));
        table.add(
                "light N X Y Z W R G B",
                () -> PlainLights.turnOn(gl, number(GlState.LIGHTS), vector(), arguments.numbers(6, 3)));
        table.add("light N off", () -> PlainLights.turnOff(gl, number(GlState.LIGHTS)));
        table.add("ambient R G B", () -> gl.lighting.edit().ambient = color());
        table.add("specular R G B SHININESS", this::specular);
    }

    private void addPixel(Statements table, PixelState pixel) {
        table.add("depth off", () -> pixel.depthTest = null);
        table.add("depth FUNC", () -> pixel.depthTest = arguments.choice(1, Comparison.values()));
        table.add("depthwrite on|off", () -> pixel.depthWrite = arguments.either(1, "on", "off"));
        table.add("alphatest FUNC REF", () -> {
            pixel.alphaTest = arguments.choice(1, Comparison.values());
            pixel.alphaReference = in.number(2);
        });
        table.add("alphatest off", () -> pixel.alphaTest = Comparison.ALWAYS);
        table.add("blend SRC DST", () -> {
            pixel.source = arguments.choice(1, BlendFactor.values());
            pixel.destination = arguments.choice(2, BlendFactor.values());
        });
        table.add("blend off", () -> {
            pixel.source = BlendFactor.ONE;
            pixel.destination = BlendFactor.ZERO;
        });
    }

    private void size() {
        Size size =
                new Size(in.integer(1, "the width", 1, Size.MAX_SIDE), in.integer(2, "the height", 1, Size.MAX_SIDE));
        if (driver.hasSentAnything() && !size.equals(driver.window.declaredSize)) {
            throw in.fault("'size' must come before any drawing or clearing");
        }
        driver.window.declaredSize = size;
    }

    private Rect rectangle() {
        return new Rect(
                in.integer(1, "X", -Size.MAX_SIDE, Size.MAX_SIDE),
                in.integer(2, "Y", -Size.MAX_SIDE, Size.MAX_SIDE),
                in.integer(3, "the width", 0, Size.MAX_SIDE),
                in.integer(4, "the height", 0, Size.MAX_SIDE));
    }

    private double width() {
        double width = in.number(1);
        if (width > 0 && width <= RasterState.MAX_WIDTH) return width;
        throw in.fault("'" + in.keyword(0) + "' must be above 0 and at most " + RasterState.MAX_WIDTH);
    }

    private void clipPlane() {
        int index = number(GlState.CLIP_PLANES);
        Vector4d plane = driver.gl.modelview.carryPlane(vector());
        if (!plane.isFinite()) throw in.fault("a clip plane needs a modelview matrix that can be inverted");
        driver.gl.transform.edit().setClipPlane(index, plane);
        driver.gl.transform.edit().enableClipPlane(index, true);
    }

    private void specular() {
        double shininess = in.number(4);
        if (shininess < 0 || shininess > MaterialGroup.MAX_SHININESS) {
            throw in.fault("shininess must be from 0 to " + MaterialGroup.MAX_SHININESS);
        }
        for (Tracked<MaterialGroup> side : List.of(driver.gl.frontMaterial, driver.gl.backMaterial)) {
            side.edit().specular = color();
            side.edit().shininess = shininess;
        }
    }

    private Vector4d color() {
        return new Vector4d(in.number(1), in.number(2), in.number(3), 1);
    }

    private int number(int count) {
        return in.integer(1, "N", 0, count - 1);
    }

    private Vector4d vector() {
        return new Vector4d(arguments.numbers(2, 4));
    }
}

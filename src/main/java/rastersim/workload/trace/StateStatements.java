package rastersim.workload.trace;

import org.joml.Vector4d;
import rastersim.command.BlendFactor;
import rastersim.command.Comparison;
import rastersim.command.Rect;
import rastersim.command.Size;
import rastersim.input.WordReader;
import rastersim.workload.driver.Driver;
import rastersim.workload.driver.PixelState;
import rastersim.workload.driver.TransformState;
import rastersim.workload.driver.WindowState;

/** The commands that set render state and read no file. */
final class StateStatements {
    private static final int LIGHTS = 8;
    private static final int CLIP_PLANES = 6;
    private static final int MAX_SHININESS = 128;

    private final WordReader in;
    private final Arguments arguments;
    private final Driver driver;

    StateStatements(Arguments arguments, Driver driver) {
        this.in = arguments.in();
        this.arguments = arguments;
        this.driver = driver;
    }

    void addTo(Statements table) {
        addWindow(table, driver.window);
        addTransform(table, driver.transform);
        addPixel(table, driver.pixel);
    }

    private void addWindow(Statements table, WindowState window) {
        table.add("size W H", this::size);
        table.add("viewport X Y W H", () -> window.viewport = rectangle());
        table.add("scissor X Y W H", () -> window.scissor = rectangle());
        table.add("scissor off", () -> window.scissor = null);
        table.add("cull none|back|front", () -> window.cull = arguments.choice(1, WindowState.Cull.values()));
        table.add("front ccw|cw", () -> window.clockwiseFront = !arguments.either(1, "ccw", "cw"));
        table.add("linewidth W", () -> window.lineWidth = width());
        table.add("pointsize S", () -> window.pointSize = width());
    }

    private void addTransform(Statements table, TransformState transform) {
        table.add(
                "clipdepth opengl|direct3d",
                () -> transform.zeroToOneDepth = !arguments.either(1, "opengl", "direct3d"));
        table.add("clipplane N A B C D", this::clipPlane);
        table.add("clipplane N off", () -> transform.removeClipPlane(number(CLIP_PLANES)));
        table.add("shade smooth|flat", () -> transform.flatShading = !arguments.either(1, "smooth", "flat"));
        table.add("light N X Y Z W R G B", () -> transform.setLight(number(LIGHTS), vector(), arguments.numbers(6, 3)));
        table.add("light N off", () -> transform.removeLight(number(LIGHTS)));
        table.add("ambient R G B", () -> transform.ambient = arguments.numbers(1, 3));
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
        if (width > 0 && width <= WindowState.MAX_WIDTH) return width;
        throw in.fault("'" + in.keyword(0) + "' must be above 0 and at most " + WindowState.MAX_WIDTH);
    }

    private void clipPlane() {
        int index = number(CLIP_PLANES);
        Vector4d plane = vector();
        arguments.blameFor(() -> driver.transform.setClipPlane(index, plane));
    }

    private void specular() {
        double shininess = in.number(4);
        if (shininess < 0 || shininess > MAX_SHININESS) throw in.fault("shininess must be from 0 to " + MAX_SHININESS);
        driver.transform.specular = arguments.numbers(1, 3);
        driver.transform.shininess = shininess;
    }

    private int number(int count) {
        return in.integer(1, "N", 0, count - 1);
    }

    private Vector4d vector() {
        return new Vector4d(arguments.numbers(2, 4));
    }
}

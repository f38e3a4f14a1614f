package rastersim.workload.trace;

import org.joml.Vector4d;
import rastersim.command.Size;
import rastersim.input.WordReader;
import rastersim.workload.driver.Driver;
import rastersim.workload.gl.state.GlState;

/** The commands that say where in the window, and within which planes, a draw lands. */
final class WindowStatements {
    private final WordReader in;
    private final Arguments arguments;
    private final Driver driver;
    private final GlState gl;

    WindowStatements(Arguments arguments, Driver driver) {
        this.in = arguments.in();
        this.arguments = arguments;
        this.driver = driver;
        gl = driver.gl;
    }

    void addTo(Statements table) {
        table.add("size W H", this::size);
        table.add("viewport X Y W H", () -> gl.viewport.edit().viewport = arguments.rectangle(1));
        table.add("scissor X Y W H", () -> {
            gl.viewport.edit().scissor = arguments.rectangle(1);
            gl.viewport.edit().scissorTest = true;
        });
        table.add("scissor off", () -> gl.viewport.edit().scissorTest = false);
        table.add("depthrange NEAR FAR", () -> {
            gl.viewport.edit().near = arguments.within(1, "NEAR", 0, 1);
            gl.viewport.edit().far = arguments.within(2, "FAR", 0, 1);
        });
        table.add(
                "clipdepth opengl|direct3d",
                () -> gl.transform.edit().zeroToOneDepth = !arguments.either(1, "opengl", "direct3d"));
        table.add("clipplane N A B C D", this::clipPlane);
        table.add(
                "clipplane N off",
                () -> gl.transform.edit().enableClipPlane(arguments.index(1, GlState.CLIP_PLANES), false));
    }

    private void size() {
        Size size =
                new Size(in.integer(1, "the width", 1, Size.MAX_SIDE), in.integer(2, "the height", 1, Size.MAX_SIDE));
        if (driver.hasSentAnything() && !size.equals(driver.window.declaredSize)) {
            throw in.fault("'size' must come before any drawing or clearing");
        }
        driver.window.declaredSize = size;
    }

    private void clipPlane() {
        int index = arguments.index(1, GlState.CLIP_PLANES);
        Vector4d plane = gl.modelview.carryPlane(arguments.vector(2));
        if (!plane.isFinite()) throw in.fault("a clip plane needs a modelview matrix that can be inverted");
        gl.transform.edit().setClipPlane(index, plane);
        gl.transform.edit().enableClipPlane(index, true);
    }
}

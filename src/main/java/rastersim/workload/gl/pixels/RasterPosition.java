package rastersim.workload.gl.pixels;

import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rastersim.command.Rect;
import rastersim.command.Size;
import rastersim.command.Slots;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.StateGroup;
import rastersim.workload.gl.state.vertex.CurrentValues;
import rastersim.workload.gl.state.vertex.TransformGroup;
import rastersim.workload.gl.state.vertex.ViewportGroup;

/** Where the next bitmap or rectangle of pixels goes, and the values that its fragments get. The host works it out. */
public final class RasterPosition extends StateGroup {
    public boolean valid = true;

    /** In the window. */
    public double x;

    public double y;
    double depth;

    /** The colours, the distance for fog, and the texture coordinates after their matrices. */
    CurrentValues values = new CurrentValues();

    /** As {@code glWindowPos}: nothing is transformed or lit. */
    public void setInWindow(GlState gl, double newX, double newY, double z) {
        ViewportGroup range = gl.viewport.get();
        valid = true;
        x = newX;
        y = newY;
        depth = range.near + (range.far - range.near) * Math.max(0, Math.min(1, z));
        values = new CurrentValues();
        values.setAll(gl.current);
        if (!gl.fog.get().usesCoordinate) values.set(Slots.FOG_COORD, 0, 0, 0, 1);
    }

    /** As {@code glRasterPos}: the position is treated as a point's is. */
    public void set(GlState gl, Vector4dc position, Size window) {
        Vector4d eye = gl.modelview.top().transform(position, new Vector4d());
        Vector4d clip = gl.projection.top().transform(eye, new Vector4d());
        // A program's numbers are floats, and so is the test that it counts on at the viewport's edge.
        float reach = (float) Math.max(Math.abs(clip.x), Math.max(Math.abs(clip.y), Math.abs(clip.z)));
        valid = clip.w > 0 && reach <= (float) clip.w && isWithinPlanes(gl.transform.get(), eye);
        if (!valid) return;
        Rect view =
                Objects.requireNonNullElse(gl.viewport.get().viewport, new Rect(0, 0, window.width(), window.height()));
        clip.div(clip.w);
        setInWindow(
                gl,
                view.x() + (clip.x + 1) / 2 * view.width(),
                view.y() + (clip.y + 1) / 2 * view.height(),
                (clip.z + 1) / 2);
        if (!gl.fog.get().usesCoordinate) values.set(Slots.FOG_COORD, Vector3d.length(eye.x, eye.y, eye.z), 0, 0, 1);
        if (gl.lighting.get().enabled) setValue(Slots.COLOR, RasterLighting.color(gl, eye));
        for (int unit = 0; unit < GlState.TEXTURE_UNITS; unit++) {
            setValue(
                    Slots.TEX_COORD + unit,
                    gl.units.get(unit).matrix.top().transform(gl.current.get(Slots.TEX_COORD + unit)));
        }
    }

    private void setValue(int slot, Vector4d value) {
        values.set(slot, value.x, value.y, value.z, value.w);
    }

    private static boolean isWithinPlanes(TransformGroup transform, Vector4d eye) {
        return IntStream.range(0, GlState.CLIP_PLANES)
                .allMatch(plane -> (transform.enabledClipPlanes >> plane & 1) == 0
                        || transform.clipPlanes.get(plane).dot(eye) >= 0);
    }
}

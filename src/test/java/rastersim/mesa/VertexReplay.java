package rastersim.mesa;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Replays the commands for lights, materials and the kinds of primitive. */
final class VertexReplay {
    private final ReplayLine line;
    private final BitSet lights = new BitSet();

    VertexReplay(ReplayLine line) {
        this.line = line;
    }

    /** False for a command of another kind. */
    boolean lighting() throws IOException {
        switch (line.in().keyword(0)) {
            case "shade" -> line.call("ShadeModel", line.keyword(1));
            case "ambient" -> line.call("LightModelfv", Gl.LIGHT_MODEL_AMBIENT, line.vector(1));
            case "lightmodel" ->
                line.call(
                        "LightModeli",
                        line.keyword(1),
                        (line.is(1, "separate-specular") ? Gl.SINGLE_COLOR : 0) + (line.isOn() ? 1 : 0));
            case "specular" -> {
                line.call("Materialfv", Gl.FRONT_AND_BACK, Gl.SPECULAR, line.vector(1));
                line.call("Materialf", Gl.FRONT_AND_BACK, Gl.SHININESS, line.single(4));
            }
            case "material" -> line.call("Materialfv", line.keyword(1), line.keyword(2), line.vector(3));
            case "shininess" -> line.call("Materialf", line.keyword(1), Gl.SHININESS, line.single(2));
            case "colormaterial" ->
                line.toggle(Gl.COLOR_MATERIAL, () -> line.call("ColorMaterial", line.keyword(1), line.keyword(2)));
            case "normalize" -> {
                line.call(line.is(1, "on") ? "Enable" : "Disable", Gl.NORMALIZE);
                line.call(line.is(1, "rescale") ? "Enable" : "Disable", Gl.RESCALE_NORMAL);
            }
            case "light" -> light();
            case "lightcolor" -> setLight(line.keyword(2), 3);
            case "spot" -> {
                line.call("Lightf", Gl.LIGHT0 + line.whole(1), Gl.SPOT_CUTOFF, line.isOn() ? line.single(5) : 180f);
                if (line.isOn()) setLight(Gl.SPOT_DIRECTION, 2);
                if (line.isOn()) setLight(Gl.SPOT_EXPONENT, 6);
            }
            case "attenuation" -> IntStream.range(0, 3).forEach(i -> setLight(Gl.CONSTANT_ATTENUATION + i, 2 + i));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** False for a command of another kind. */
    boolean primitives() throws IOException {
        switch (line.in().keyword(0)) {
            case "cull" -> line.toggle(Gl.CULL_FACE, () -> line.call("CullFace", line.keyword(1)));
            case "polygonmode" -> line.call("PolygonMode", line.keyword(1), line.keyword(2));
            case "polygonoffset" -> {
                line.toggle(Gl.POLYGON_OFFSET_POINT);
                line.toggle(Gl.POLYGON_OFFSET_LINE);
                line.toggle(Gl.POLYGON_OFFSET_FILL, () -> line.callWithFloats("PolygonOffset"));
            }
            case "polygonstipple" -> line.toggle(Gl.POLYGON_STIPPLE, this::polygonStipple);
            case "linewidth" -> line.callWithFloats("LineWidth");
            case "linesmooth" -> line.toggle(Gl.LINE_SMOOTH);
            case "linestipple" ->
                line.toggle(Gl.LINE_STIPPLE, () -> line.call("LineStipple", line.whole(1), hexadecimal(2)));
            case "pointsize" -> line.callWithFloats("PointSize");
            case "pointsmooth" -> line.toggle(Gl.POINT_SMOOTH);
            case "pointsprite" -> {
                line.toggle(
                        Gl.POINT_SPRITE,
                        () -> line.call("PointParameteri", Gl.POINT_SPRITE_COORD_ORIGIN, line.keyword(1)));
                line.call("TexEnvi", Gl.POINT_SPRITE, Gl.COORD_REPLACE, line.isOn() ? 1 : 0);
            }
            case "pointattenuation" -> line.call("PointParameterfv", Gl.POINT_DISTANCE_ATTENUATION, line.vector(1));
            case "pointlimits" -> {
                line.call("PointParameterf", Gl.POINT_SIZE_MIN, line.single(1));
                line.call("PointParameterf", Gl.POINT_SIZE_MAX, line.single(2));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void light() throws IOException {
        lights.set(line.whole(1), line.toggle(Gl.LIGHT0 + line.whole(1), () -> {
            setLight(Gl.POSITION, 2);
            setLight(Gl.DIFFUSE, 6);
            setLight(Gl.SPECULAR, 6);
        }));
        line.call(lights.isEmpty() ? "Disable" : "Enable", Gl.LIGHTING);
    }

    private void setLight(int parameter, int firstWord) {
        line.call("Lightfv", Gl.LIGHT0 + line.whole(1), parameter, line.vector(firstWord));
    }

    private void polygonStipple() {
        ByteBuffer rows = ByteBuffer.allocate(4 * 32);
        for (int row = 0; row < 32; row++) {
            rows.putInt(hexadecimal(1 + row % (line.in().count() - 1)));
        }
        line.call("PolygonStipple", rows.array());
    }

    private int hexadecimal(int word) {
        return Integer.parseUnsignedInt(line.in().word(word), 16);
    }
}

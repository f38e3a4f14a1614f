package rastersim.mesa;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.Matrix4d;
import rastersim.command.Size;
import rastersim.input.WordReader;
import rastersim.testing.Traces;
import rastersim.workload.format.ModelFiles;
import rastersim.workload.model.Part;

/**
 * Replays a trace's first frame as OpenGL calls, one command at a time. It shares only the word and model readers with
 * rastersim, so Mesa judges our driver as well as our datapath. The projection mirrors y, which makes
 * Mesa's fill rule top-left as seen in the image.
 */
final class GlReplay {
    private final OsMesa gl;
    private final WordReader line;
    private final int height;
    private final BitSet lights = new BitSet();
    private boolean projecting;

    private GlReplay(OsMesa gl, WordReader line, int height) {
        this.gl = gl;
        this.line = line;
        this.height = height;
    }

    static BufferedImage draw(Path trace) throws IOException {
        Size size = Traces.of(trace).size();
        try (OsMesa gl = new OsMesa(size);
                WordReader line = new WordReader(trace, WordReader.Syntax.QUOTES)) {

            gl.call("Enable", Gl.COLOR_MATERIAL);
            gl.call("Enable", Gl.NORMALIZE);
            gl.call("Disable", Gl.DITHER);
            gl.call("ClearColor", 0f, 0f, 0f, 1f);
            gl.call("Clear", Gl.COLOR_BUFFER_BIT | Gl.DEPTH_BUFFER_BIT);
            gl.call("FrontFace", Gl.of("cw"));
            GlReplay replay = new GlReplay(gl, line, size.height());
            for (String stack : List.of("projection", "modelview")) {
                replay.select(stack).identity();
            }
            while (line.nextLine() && !line.keyword(0).equals("frame")) replay.drawing();
            return gl.finish();
        }
    }

    private void drawing() throws IOException {
        switch (line.keyword(0)) {
            case "rtrace", "size" -> {}
            case "begin" -> gl.call("Begin", keyword(1));
            case "end" -> gl.call("End");
            case "vertex" -> gl.call("Vertex" + (line.count() - 1) + "dv", numbers(1));
            case "color" -> gl.call("Color" + (line.count() - 1) + "dv", numbers(1));
            case "uv" -> gl.call("TexCoord2dv", numbers(1));
            case "normal" -> normal(floats(1, 3));
            case "mesh" -> mesh();
            case "clear" -> clear();
            default -> transforms();
        }
    }

    private void transforms() throws IOException {
        switch (line.keyword(0)) {
            case "matrix" -> select(line.keyword(1));
            case "identity" -> identity();
            case "push" -> gl.call("PushMatrix");
            case "pop" -> gl.call("PopMatrix");
            case "multiply" -> gl.call("MultTransposeMatrixd", numbers(1));
            case "translate" -> callWithNumbers("Translated");
            case "rotate" -> callWithNumbers("Rotated");
            case "scale" -> callWithNumbers("Scaled");
            case "ortho" -> callWithNumbers("Ortho");
            case "frustum" -> callWithNumbers("Frustum");
            case "oblique" -> multiply(new Matrix4d().m20(line.number(1)).m21(line.number(2)));
            case "perspective" -> {
                double[] n = numbers(1);
                multiply(new Matrix4d().perspective(Math.toRadians(n[0]), n[1], n[2], n[3]));
            }
            case "lookat" -> {
                double[] n = numbers(1);
                multiply(new Matrix4d().lookAt(n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8]));
            }
            default -> state();
        }
    }

    private GlReplay select(String stack) {
        gl.call("MatrixMode", Gl.of(stack));
        projecting = stack.equals("projection");
        return this;
    }

    private void identity() {
        gl.call("LoadMatrixd", new Matrix4d().m11(projecting ? -1 : 1).get(new double[16]));
    }

    private void state() throws IOException {
        switch (line.keyword(0)) {
            case "viewport" -> rectangle("Viewport");
            case "clipdepth" -> gl.call("ClipControl", Gl.LOWER_LEFT, keyword(1));
            case "front" -> gl.call("FrontFace", Gl.of(line.keyword(1).equals("cw") ? "ccw" : "cw"));
            case "shade" -> gl.call("ShadeModel", keyword(1));
            case "depthwrite" -> gl.call("DepthMask", line.keyword(1).equals("on") ? 1 : 0);
            case "linewidth" -> gl.call("LineWidth", floats(1, 1)[0]);
            case "pointsize" -> gl.call("PointSize", floats(1, 1)[0]);
            case "ambient" -> gl.call("LightModelfv", Gl.LIGHT_MODEL_AMBIENT, rgb(1));
            case "specular" -> {
                gl.call("Materialfv", Gl.FRONT_AND_BACK, Gl.SPECULAR, rgb(1));
                gl.call("Materialfv", Gl.FRONT_AND_BACK, Gl.SHININESS, floats(4, 1));
            }
            case "scissor" -> toggle(Gl.SCISSOR_TEST, () -> rectangle("Scissor"));
            case "cull" -> toggle(Gl.CULL_FACE, () -> gl.call("CullFace", keyword(1)));
            case "depth" -> toggle(Gl.DEPTH_TEST, () -> gl.call("DepthFunc", keyword(1)));
            case "blend" -> toggle(Gl.BLEND, () -> gl.call("BlendFunc", keyword(1), keyword(2)));
            case "alphatest" -> toggle(Gl.ALPHA_TEST, () -> gl.call("AlphaFunc", keyword(1), floats(2, 1)[0]));
            case "clipplane" ->
                toggle(Gl.CLIP_PLANE0 + whole(1), () -> gl.call("ClipPlane", Gl.CLIP_PLANE0 + whole(1), numbers(2)));
            case "light" -> light();
            case "texture" -> toggle(Gl.TEXTURE_2D, this::texture);
            case "program" -> toggle(Gl.FRAGMENT_PROGRAM, this::program);
            default -> throw line.fault("unknown command");
        }
    }

    private interface Calls {
        void make() throws IOException;
    }

    private boolean toggle(int capability, Calls whenOn) throws IOException {
        boolean on = !Set.of("off", "none").contains(line.keyword(line.count() - 1));
        gl.call(on ? "Enable" : "Disable", capability);
        if (on) whenOn.make();
        return on;
    }

    private void light() throws IOException {
        int light = Gl.LIGHT0 + whole(1);
        lights.set(whole(1), toggle(light, () -> {
            gl.call("Lightfv", light, Gl.POSITION, floats(2, 4));
            gl.call("Lightfv", light, Gl.DIFFUSE, rgb(6));
            gl.call("Lightfv", light, Gl.SPECULAR, rgb(6));
        }));
        gl.call(lights.isEmpty() ? "Disable" : "Enable", Gl.LIGHTING);
    }

    private void texture() throws IOException {
        BufferedImage image = ImageIO.read(file().toFile());
        int width = image.getWidth();
        int[] texels = new int[width * image.getHeight()];
        for (int row = 0; row < image.getHeight(); row++) {
            image.getRGB(0, image.getHeight() - 1 - row, width, 1, texels, row * width, width);
        }
        gl.call(
                "TexImage2D",
                Gl.TEXTURE_2D,
                0,
                Gl.RGBA8,
                width,
                image.getHeight(),
                0,
                OsMesa.BGRA,
                OsMesa.UNSIGNED_BYTE,
                texels);
        gl.call("GenerateMipmap", Gl.TEXTURE_2D);
        String filter = line.count() > 2 ? line.keyword(2) : "bilinear";
        int wrap = line.count() > 3 ? keyword(3) : Gl.of("repeat");
        gl.call("TexParameteri", Gl.TEXTURE_2D, Gl.TEXTURE_MIN_FILTER, Gl.of(filter));
        gl.call("TexParameteri", Gl.TEXTURE_2D, Gl.TEXTURE_MAG_FILTER, Gl.of(filter.replace("tri", "bi")));
        gl.call("TexParameteri", Gl.TEXTURE_2D, Gl.TEXTURE_WRAP_S, wrap);
        gl.call("TexParameteri", Gl.TEXTURE_2D, Gl.TEXTURE_WRAP_T, wrap);
    }

    private void program() throws IOException {
        byte[] source = Files.readAllBytes(file());
        gl.call("BindProgramARB", Gl.FRAGMENT_PROGRAM, (int) line.lineNumber());
        gl.call("ProgramStringARB", Gl.FRAGMENT_PROGRAM, Gl.PROGRAM_FORMAT_ASCII, source.length, source);
    }

    private void clear() {
        int buffers = 0;
        for (int i = 1; i < line.count(); i++) {
            if (line.keyword(i).equals("color")) {
                float[] color = floats(i + 1, 4);
                gl.call("ClearColor", color[0], color[1], color[2], color[3]);
                buffers |= Gl.COLOR_BUFFER_BIT;
            } else if (line.keyword(i).equals("depth")) {
                gl.call("ClearDepth", line.number(i + 1));
                buffers |= Gl.DEPTH_BUFFER_BIT;
            }
        }
        gl.call("Clear", buffers);
    }

    /** Triangles, normals and texture coordinates; no materials. */
    private void mesh() {
        gl.call("PushAttrib", 1); // CURRENT_BIT
        gl.call("TexCoord2f", 0f, 0f);
        gl.call("Begin", Gl.of("triangles"));
        for (Part part : ModelFiles.read(file(), warning -> {}).parts()) {
            for (int corner = 0; corner < 3 * part.primitiveCount(); corner++) {
                int vertex = part.vertex(corner / 3, corner % 3);
                if (part.normals() != null) normal(Arrays.copyOfRange(part.normals(), 3 * vertex, 3 * vertex + 3));
                if (part.uvs() != null) {
                    gl.call("TexCoord2fv", Arrays.copyOfRange(part.uvs(), 2 * vertex, 2 * vertex + 2));
                }
                gl.call("Vertex3dv", Arrays.copyOfRange(part.positions(), 3 * vertex, 3 * vertex + 3));
            }
        }
        gl.call("End");
        gl.call("PopAttrib");
    }

    private void normal(float[] normal) {
        gl.call("Normal3fv", normal);
        gl.call("MultiTexCoord3fv", Gl.TEXTURE1, normal);
    }

    private void rectangle(String function) {
        gl.call(function, whole(1), height - whole(2) - whole(4), whole(3), whole(4));
    }

    private void multiply(Matrix4d matrix) {
        gl.call("MultMatrixd", matrix.get(new double[16]));
    }

    private void callWithNumbers(String function) {
        gl.call(function, Arrays.stream(numbers(1)).boxed().toArray());
    }

    private Path file() {
        return line.file().resolveSibling(line.word(1));
    }

    private int keyword(int word) {
        return Gl.of(line.keyword(word));
    }

    private int whole(int word) {
        return (int) line.number(word);
    }

    private double[] numbers(int from) {
        return IntStream.range(from, line.count()).mapToDouble(line::number).toArray();
    }

    private float[] rgb(int from) {
        return Arrays.copyOf(floats(from, 3), 4);
    }

    private float[] floats(int from, int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) values[i] = (float) line.number(from + i);
        return values;
    }
}

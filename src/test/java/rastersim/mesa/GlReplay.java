package rastersim.mesa;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import rastersim.command.Size;
import rastersim.input.WordReader;
import rastersim.testing.Traces;
import rastersim.workload.format.ModelFiles;
import rastersim.workload.model.Part;

/**
 * Replays a trace as OpenGL calls, one command at a time: the first frame of version 1, and all frames of version 2. It
 * shares only the word and model readers with rastersim, so Mesa judges our driver as well as our datapath.
 *
 * <p>For version 1 the projection mirrors y, which makes Mesa's fill rule top-left as seen in the image. That would
 * mirror copies, sprites and stipples too, so version 2 is drawn as a program would draw it.
 */
final class GlReplay {
    private final ReplayLine line;
    private final int height;
    private final VertexReplay vertices;
    private final TextureReplay textures;
    private boolean mirrored = true;
    private boolean projecting;

    private GlReplay(ReplayLine line, int height) {
        this.line = line;
        this.height = height;
        vertices = new VertexReplay(line);
        textures = new TextureReplay(line);
    }

    static BufferedImage draw(Path trace) throws IOException {
        Size size = Traces.of(trace).size();
        try (OsMesa gl = new OsMesa(size);
                WordReader in = new WordReader(trace, WordReader.Syntax.QUOTES)) {
            gl.call("Enable", Gl.COLOR_MATERIAL);
            gl.call("Enable", Gl.NORMALIZE);
            gl.call("Disable", Gl.DITHER);
            gl.call("ClearColor", 0f, 0f, 0f, 1f);
            gl.call("Clear", Gl.COLOR_BUFFER_BIT | Gl.DEPTH_BUFFER_BIT | Gl.STENCIL_BUFFER_BIT);
            GlReplay replay = new GlReplay(new ReplayLine(gl, in), size.height());
            replay.start(true);
            while (in.nextLine() && !(replay.mirrored && in.keyword(0).equals("frame"))) replay.drawing();
            return gl.finish(replay.mirrored);
        }
    }

    private void start(boolean mirror) {
        mirrored = mirror;
        line.call("FrontFace", Gl.of(mirror ? "cw" : "ccw"));
        for (String stack : List.of("projection", "modelview")) select(stack).identity();
    }

    private void drawing() throws IOException {
        switch (line.in().keyword(0)) {
            case "size", "frame" -> {}
            case "rtrace" -> start(line.whole(1) == 1);
            case "begin" -> line.call("Begin", line.keyword(1));
            case "end" -> line.call("End");
            case "vertex" -> line.call("Vertex" + (line.in().count() - 1) + "dv", line.numbers(1));
            case "color" -> line.call("Color4fv", line.vector(1));
            case "uv" -> line.call("TexCoord2dv", line.numbers(1));
            case "normal" -> normal(line.vector(1));
            case "texcoord" -> line.call("MultiTexCoord4fv", Gl.TEXTURE0 + line.whole(1), line.vector(2));
            case "secondary" -> line.callWithFloats("SecondaryColor3f");
            case "fogcoord" -> line.callWithFloats("FogCoordf");
            case "edgeflag" -> line.call("EdgeFlag", line.isOn() ? 1 : 0);
            case "attribute" -> line.call("VertexAttrib4fvARB", line.whole(1), line.vector(2));
            case "mesh" -> mesh();
            case "clear" -> clear();
            default -> transforms();
        }
    }

    private void transforms() throws IOException {
        switch (line.in().keyword(0)) {
            case "matrix" -> select(line.in().keyword(1));
            case "identity" -> identity();
            case "push" -> line.call("PushMatrix");
            case "pop" -> line.call("PopMatrix");
            case "multiply" -> line.call("MultTransposeMatrixd", line.numbers(1));
            case "translate" -> callWithNumbers("Translated");
            case "rotate" -> callWithNumbers("Rotated");
            case "scale" -> callWithNumbers("Scaled");
            case "ortho" -> callWithNumbers("Ortho");
            case "frustum" -> callWithNumbers("Frustum");
            case "oblique" ->
                multiply(new Matrix4d().m20(line.in().number(1)).m21(line.in().number(2)));
            case "perspective" -> {
                double[] n = line.numbers(1);
                multiply(new Matrix4d().perspective(Math.toRadians(n[0]), n[1], n[2], n[3]));
            }
            case "lookat" -> {
                double[] n = line.numbers(1);
                multiply(new Matrix4d().lookAt(n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8]));
            }
            default -> state();
        }
    }

    private GlReplay select(String stack) {
        line.call("MatrixMode", Gl.of(stack));
        projecting = stack.equals("projection");
        return this;
    }

    private void identity() {
        line.call(
                "LoadMatrixd",
                new Matrix4d().m11(projecting && mirrored ? -1 : 1).get(new double[16]));
    }

    private void state() throws IOException {
        switch (line.in().keyword(0)) {
            case "viewport" -> rectangle("Viewport");
            case "scissor" -> line.toggle(Gl.SCISSOR_TEST, () -> rectangle("Scissor"));
            case "depthrange" -> callWithNumbers("DepthRange");
            case "clipdepth" -> line.call("ClipControl", Gl.LOWER_LEFT, line.keyword(1));
            case "front" -> line.call("FrontFace", Gl.of(line.is(1, "cw") == mirrored ? "ccw" : "cw"));
            case "clipplane" ->
                line.toggle(
                        Gl.CLIP_PLANE0 + line.whole(1),
                        () -> line.call("ClipPlane", Gl.CLIP_PLANE0 + line.whole(1), line.numbers(2)));
            default -> {
                if (vertices.lighting() || vertices.primitives() || textures.replay()) return;
                if (!new FragmentReplay(line).replay()) throw line.in().fault("unknown command");
            }
        }
    }

    private void clear() {
        int buffers = 0;
        for (int i = 1; i < line.in().count(); i++) {
            if (line.is(i, "color")) {
                float[] color = line.vector(i + 1);
                line.call("ClearColor", color[0], color[1], color[2], color[3]);
                buffers |= Gl.COLOR_BUFFER_BIT;
            } else if (line.is(i, "depth")) {
                line.call("ClearDepth", line.in().number(i + 1));
                buffers |= Gl.DEPTH_BUFFER_BIT;
            } else if (line.is(i, "stencil")) {
                line.call("ClearStencil", line.whole(i + 1));
                buffers |= Gl.STENCIL_BUFFER_BIT;
            }
        }
        line.call("Clear", buffers);
    }

    /** Triangles, normals and texture coordinates; no materials. */
    private void mesh() {
        line.call("PushAttrib", 1); // CURRENT_BIT
        line.call("TexCoord2f", 0f, 0f);
        line.call("Begin", Gl.of("triangles"));
        for (Part part : ModelFiles.read(line.file(1), warning -> {}).parts()) {
            for (int corner = 0; corner < 3 * part.primitiveCount(); corner++) {
                int vertex = part.vertex(corner / 3, corner % 3);
                if (part.normals() != null) normal(Arrays.copyOfRange(part.normals(), 3 * vertex, 3 * vertex + 3));
                if (part.uvs() != null) {
                    line.call("TexCoord2fv", Arrays.copyOfRange(part.uvs(), 2 * vertex, 2 * vertex + 2));
                }
                line.call("Vertex3dv", Arrays.copyOfRange(part.positions(), 3 * vertex, 3 * vertex + 3));
            }
        }
        line.call("End");
        line.call("PopAttrib");
    }

    private void normal(float[] normal) {
        line.call("Normal3fv", normal);
        if (mirrored) line.call("MultiTexCoord3fv", Gl.TEXTURE0 + 1, normal);
    }

    private void rectangle(String function) {
        int bottom = mirrored ? height - line.whole(2) - line.whole(4) : line.whole(2);
        line.call(function, line.whole(1), bottom, line.whole(3), line.whole(4));
    }

    private void multiply(Matrix4d matrix) {
        line.call("MultMatrixd", matrix.get(new double[16]));
    }

    private void callWithNumbers(String function) {
        line.call(function, Arrays.stream(line.numbers(1)).boxed().toArray());
    }
}

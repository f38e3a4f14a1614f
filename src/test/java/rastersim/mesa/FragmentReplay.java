package rastersim.mesa;

import java.io.IOException;
import java.nio.file.Files;

/** Replays the commands for programs, fog, tests and blending. */
record FragmentReplay(ReplayLine line) {
    /** False for a command of another kind. */
    boolean replay() throws IOException {
        switch (line.in().keyword(0)) {
            case "program" -> program(Gl.FRAGMENT_PROGRAM);
            case "vertexprogram" -> program(Gl.VERTEX_PROGRAM);
            case "programoutput" -> line.toggle(line.keyword(1));
            case "parameter" ->
                line.call(
                        line.is(2, "env") ? "ProgramEnvParameter4fvARB" : "ProgramLocalParameter4fvARB",
                        line.is(1, "vertex") ? Gl.VERTEX_PROGRAM : Gl.FRAGMENT_PROGRAM,
                        line.whole(3),
                        line.vector(4));
            case "colorsum" -> line.toggle(Gl.COLOR_SUM);
            case "fog" -> line.toggle(Gl.FOG, this::fog);
            case "fogcolor" -> line.call("Fogfv", Gl.FOG_COLOR, line.vector(1));
            case "fogsource" -> line.call("Fogi", Gl.FOG_COORD_SRC, line.keyword(1));
            case "alphatest" ->
                line.toggle(Gl.ALPHA_TEST, () -> line.call("AlphaFunc", line.keyword(1), line.single(2)));
            case "stencil" ->
                line.toggle(
                        Gl.STENCIL_TEST,
                        () -> line.call(
                                "StencilFuncSeparate", faces(4), line.keyword(1), line.whole(2), line.whole(3)));
            case "stencilop" ->
                line.call("StencilOpSeparate", faces(4), line.keyword(1), line.keyword(2), line.keyword(3));
            case "stencilmask" -> line.call("StencilMaskSeparate", faces(2), line.whole(1));
            case "depth" -> line.toggle(Gl.DEPTH_TEST, () -> line.call("DepthFunc", line.keyword(1)));
            case "depthwrite" -> line.call("DepthMask", line.isOn() ? 1 : 0);
            case "blend" ->
                line.toggle(
                        Gl.BLEND,
                        () -> line.call("BlendFuncSeparate", line.keyword(1), line.keyword(2), fromEnd(2), fromEnd(1)));
            case "blendequation" -> line.call("BlendEquationSeparate", line.keyword(1), fromEnd(1));
            case "blendcolor" -> line.callWithFloats("BlendColor");
            case "logicop" -> line.toggle(Gl.COLOR_LOGIC_OP, () -> line.call("LogicOp", line.keyword(1)));
            case "colormask" ->
                line.call(
                        "ColorMask",
                        "rgba"
                                .chars()
                                .mapToObj(channel -> line.in().keyword(1).indexOf(channel) < 0 ? 0 : 1)
                                .toArray());
            default -> {
                return false;
            }
        }
        return true;
    }

    private void program(int stage) throws IOException {
        line.toggle(stage, () -> {
            byte[] source = Files.readAllBytes(line.file(1));
            line.call("BindProgramARB", stage, (int) line.in().lineNumber());
            line.call("ProgramStringARB", stage, Gl.PROGRAM_FORMAT_ASCII, source.length, source);
        });
    }

    private void fog() {
        line.call("Fogi", Gl.FOG_MODE, line.keyword(1));
        line.call("Fogf", line.is(1, "linear") ? Gl.FOG_START : Gl.FOG_DENSITY, line.single(2));
        if (line.is(1, "linear")) line.call("Fogf", Gl.FOG_END, line.single(3));
    }

    private int faces(int word) {
        return word < line.in().count() ? line.keyword(word) : Gl.FRONT_AND_BACK;
    }

    private int fromEnd(int words) {
        return line.keyword(line.in().count() - words);
    }
}

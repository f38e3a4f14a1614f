package rastersim.workload.trace;

import java.util.List;
import rastersim.command.BlendFactor;
import rastersim.command.Comparison;
import rastersim.command.mode.BlendEquation;
import rastersim.command.mode.FogMode;
import rastersim.command.mode.LogicOp;
import rastersim.command.mode.StencilOp;
import rastersim.input.Excerpt;
import rastersim.input.WordReader;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.fragment.ColorGroup;
import rastersim.workload.gl.state.fragment.FogGroup;
import rastersim.workload.gl.state.fragment.StencilGroup;
import rastersim.workload.gl.state.vertex.Faces;

/** The commands for what follows texturing: fog, the tests, blending and masks. */
final class FragmentStatements {
    private final WordReader in;
    private final Arguments arguments;
    private final GlState gl;

    FragmentStatements(Arguments arguments, GlState gl) {
        this.in = arguments.in();
        this.arguments = arguments;
        this.gl = gl;
    }

    void addTo(Statements table) {
        addFog(table);
        addTests(table);
        addColor(table);
    }

    private void addFog(Statements table) {
        table.add("colorsum on|off", () -> gl.fog.edit().colorSum = arguments.isOn(1));
        table.add("fog off", () -> gl.fog.edit().enabled = false);
        table.add("fog linear START END", () -> {
            arguments.oneOf(1, List.of("linear"));
            fog(FogMode.LINEAR).start = in.number(2);
            gl.fog.edit().end = in.number(3);
        });
        table.add(
                "fog exp|exp2 DENSITY",
                () -> fog(arguments.either(1, "exp", "exp2") ? FogMode.EXP : FogMode.EXP2).density =
                        arguments.notNegative(2, "the density"));
        table.add("fogcolor R G B", () -> gl.fog.edit().color = arguments.vector(1));
        table.add(
                "fogsource depth|coordinate",
                () -> gl.fog.edit().usesCoordinate = !arguments.either(1, "depth", "coordinate"));
    }

    private void addTests(Statements table) {
        table.add("alphatest FUNC REF", () -> {
            gl.color.edit().alphaTest = true;
            gl.color.edit().alphaFunction = comparison();
            gl.color.edit().alphaReference = in.number(2);
        });
        table.add("alphatest off", () -> gl.color.edit().alphaTest = false);
        table.add("stencil off", () -> gl.stencil.edit().enabled = false);
        table.add("stencil FUNC REF MASK [FACES]", () -> {
            gl.stencil.edit().enabled = true;
            gl.stencil
                    .edit()
                    .change(
                            faces(4),
                            side -> side.testing(comparison(), stencilValue(2, "REF"), stencilValue(3, "MASK")));
        });
        table.add(
                "stencilop FAIL DEPTHFAIL PASS [FACES]",
                () -> gl.stencil.edit().change(faces(4), side -> side.doing(stencilOp(1), stencilOp(2), stencilOp(3))));
        table.add(
                "stencilmask MASK [FACES]",
                () -> gl.stencil.edit().change(faces(2), side -> side.writing(stencilValue(1, "MASK"))));
        table.add("depth off", () -> gl.depth.edit().enabled = false);
        table.add("depth FUNC", () -> {
            gl.depth.edit().enabled = true;
            gl.depth.edit().function = comparison();
        });
        table.add("depthwrite on|off", () -> gl.depth.edit().write = arguments.isOn(1));
    }

    private void addColor(Statements table) {
        table.add("blend SRC DST", () -> blend(1));
        table.add("blend SRC DST ALPHASRC ALPHADST", () -> blend(3));
        table.add("blend off", () -> gl.color.edit().blending = false);
        table.add("blendequation RGB [ALPHA]", () -> {
            gl.color.edit().equationRgb = arguments.choice(1, BlendEquation.values());
            gl.color.edit().equationAlpha = arguments.choice(in.count() - 1, BlendEquation.values());
        });
        table.add("blendcolor R G B A", () -> gl.color.edit().blendColor = arguments.vector(1));
        table.add("logicop off", () -> gl.color.edit().logicOpEnabled = false);
        table.add("logicop OP", () -> {
            gl.color.edit().logicOpEnabled = true;
            gl.color.edit().logicOp = arguments.choice(1, LogicOp.values());
        });
        table.add("colormask CHANNELS|none", () -> {
            String kept = in.keyword(1).equals("none") ? "" : in.keyword(1);
            if (!kept.matches("r?g?b?a?")) {
                throw in.fault(Excerpt.of(in.word(1)) + " is not none, or letters of rgba in that order");
            }
            gl.color.edit().setMask(kept.contains("r"), kept.contains("g"), kept.contains("b"), kept.contains("a"));
        });
    }

    private FogGroup fog(FogMode mode) {
        FogGroup fog = gl.fog.edit();
        fog.enabled = true;
        fog.mode = mode;
        return fog;
    }

    private void blend(int alphaWord) {
        ColorGroup color = gl.color.edit();
        color.blending = true;
        color.sourceRgb = arguments.choice(1, BlendFactor.values());
        color.destinationRgb = arguments.choice(2, BlendFactor.values());
        color.sourceAlpha = arguments.choice(alphaWord, BlendFactor.values());
        color.destinationAlpha = arguments.choice(alphaWord + 1, BlendFactor.values());
    }

    private Comparison comparison() {
        return arguments.choice(1, Comparison.values());
    }

    private StencilOp stencilOp(int word) {
        return arguments.choice(word, StencilOp.values());
    }

    private int stencilValue(int word, String name) {
        return in.integer(word, name, 0, StencilGroup.MAX_VALUE);
    }

    private Faces faces(int word) {
        return word < in.count() ? arguments.choice(word, Faces.values()) : Faces.FRONT_AND_BACK;
    }
}

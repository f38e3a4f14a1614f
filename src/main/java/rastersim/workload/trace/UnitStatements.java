package rastersim.workload.trace;

import java.util.List;
import rastersim.command.mode.CombineFunction;
import rastersim.command.mode.CombineOperand;
import rastersim.command.mode.CombineSource;
import rastersim.command.mode.TexGenMode;
import rastersim.input.WordReader;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.fragment.TexEnvGroup;
import rastersim.workload.gl.state.fragment.TexGenGroup;

/** The commands that choose a texture unit, and set its coordinates and its environment. */
final class UnitStatements {
    private static final List<String> COORDINATES = List.of("s", "t", "r", "q");

    private final WordReader in;
    private final Arguments arguments;
    private final GlState gl;

    UnitStatements(Arguments arguments, GlState gl) {
        this.in = arguments.in();
        this.arguments = arguments;
        this.gl = gl;
    }

    void addTo(Statements table) {
        table.add("unit N", () -> gl.activeUnit = arguments.index(1, GlState.TEXTURE_UNITS));
        table.add("texgen s|t|r|q off", () -> generator().enabled = false);
        table.add("texgen s|t|r|q MODE", this::texGen);
        table.add("texgen s|t|r|q MODE A B C D", this::texGen);
        table.add(
                "texenv MODE",
                () -> gl.unit().environment.edit().mode = arguments.choice(1, TexEnvGroup.Mode.values()));
        table.add("texenvcolor R G B A", () -> gl.unit().environment.edit().color = arguments.vector(1));
        table.add("combine rgb|alpha FUNCTION SCALE SOURCE OPERAND [SOURCE OPERAND [SOURCE OPERAND]]", this::combine);
    }

    private TexGenGroup generator() {
        return gl.unit().texGen.get(arguments.oneOf(1, COORDINATES)).edit();
    }

    private void texGen() {
        TexGenMode mode = arguments.choice(2, TexGenMode.values());
        if (!TexGenGroup.allows(arguments.oneOf(1, COORDINATES), mode)) {
            throw in.fault("'" + in.keyword(2) + "' makes no " + in.keyword(1) + " coordinate");
        }
        TexGenGroup generator = generator();
        generator.enabled = true;
        generator.mode = mode;
        if (in.count() == 3) return;
        if (mode == TexGenMode.OBJECT_LINEAR) generator.objectPlane = arguments.vector(3);
        else if (mode == TexGenMode.EYE_LINEAR) {
            generator.eyePlane = gl.modelview.carryPlane(arguments.vector(3));
        } else throw in.fault("'" + in.keyword(2) + "' takes no plane");
        if (!generator.eyePlane.isFinite()) {
            throw in.fault("an eye plane needs a modelview matrix that can be inverted");
        }
    }

    private void combine() {
        boolean rgb = arguments.either(1, "rgb", "alpha");
        CombineFunction function = arguments.choice(2, CombineFunction.values());
        if (in.count() != 4 + 2 * function.arguments()) {
            throw in.fault("'" + in.keyword(2) + "' takes " + function.arguments() + " sources, each with its operand");
        }
        TexEnvGroup environment = gl.unit().environment.edit();
        TexEnvGroup.Combination combination = (rgb ? environment.rgb : environment.alpha)
                .withFunction(function)
                .withScale(1 << arguments.oneOf(3, List.of("1", "2", "4")));
        for (int i = 0; i < function.arguments(); i++) {
            combination = combination
                    .withSource(i, arguments.choice(4 + 2 * i, CombineSource.values()))
                    .withOperand(i, arguments.choice(5 + 2 * i, CombineOperand.values()));
        }
        if (!rgb && !combination.suitsAlpha()) {
            throw in.fault("the alpha combiner has no dot product, and reads no colour");
        }
        environment.mode = TexEnvGroup.Mode.COMBINE;
        if (rgb) environment.rgb = combination;
        else environment.alpha = combination;
    }
}

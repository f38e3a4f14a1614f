package rastersim.workload.program;

import java.util.Arrays;
import rastersim.command.Program;
import rastersim.command.Program.Source;
import rastersim.input.BadInputException;
import rastersim.input.Excerpt;

/** Parses bindings, constants, swizzles and write masks. */
final class Operands {
    private static final int ALL_COMPONENTS = 0b1111;

    private final Tokens tokens;
    private final Registers registers;

    /** Set when a binding has taken the dot of the swizzle after it, in looking for more of its own name. */
    private boolean dotTaken;

    Operands(Tokens tokens, Registers registers) {
        this.tokens = tokens;
        this.registers = registers;
    }

    /** A register with an optional sign and swizzle. A scalar operand must pick one component. */
    Source source(boolean scalar) {
        boolean negated = sign();
        boolean literal = tokens.atNumber();
        int register = readable();
        String letters = suffix();
        if (letters.isEmpty()) letters = literal ? "x" : "xyzw";
        if (scalar && letters.length() != 1) throw tokens.fault("this instruction needs one component, such as '.x'");
        if (letters.length() != 1 && letters.length() != 4) {
            throw tokens.fault("a swizzle has one component or four, unlike " + Excerpt.of(letters));
        }
        return new Source(register, components(letters.repeat(4 / letters.length())), negated ? ALL_COMPONENTS : 0);
    }

    /** The operand of {@code SWZ}: a register, and then four components that may be 0 or 1 and have their own signs. */
    Source extendedSource() {
        int register = readable();
        if (!suffix().isEmpty()) throw tokens.fault("the source of SWZ takes no swizzle of its own");
        int[] swizzle = new int[4];
        int negateMask = 0;
        for (int i = 0; i < 4; i++) {
            tokens.expect(",");
            if (sign()) negateMask |= 1 << i;
            if (tokens.accept("0")) {
                swizzle[i] = Program.SELECT_ZERO;
            } else if (tokens.accept("1")) {
                swizzle[i] = Program.SELECT_ONE;
            } else if (tokens.peek().matches("[xyzwrgba]")) {
                swizzle[i] = components(tokens.take())[0];
            } else {
                throw tokens.expected("0, 1 or a component");
            }
        }
        return new Source(register, swizzle, negateMask);
    }

    int destination() {
        int register = register();
        if (!Registers.isWritable(register)) throw tokens.fault("only a temporary or a result can be written");
        return register;
    }

    int writeMask() {
        String letters = suffix();
        int mask = 0;
        for (int component : components(letters)) {
            if (mask >= 1 << component) {
                throw tokens.fault("write mask " + Excerpt.of(letters) + " is not in xyzw order");
            }
            mask |= 1 << component;
        }
        return letters.isEmpty() ? ALL_COMPONENTS : mask;
    }

    /** The right-hand side of {@code ATTRIB} or {@code OUTPUT}, which starts with {@code root}. */
    int binding(String root) {
        if (!tokens.peek().equals(root)) throw tokens.expected("'" + root + "'");
        int register = register();
        if (!suffix().isEmpty()) throw tokens.fault("a binding takes no swizzle");
        return register;
    }

    /** A number, which fills all components, or up to four in braces, which default to 0, 0, 0, 1. */
    int constant() {
        if (tokens.peek().equals("state") || tokens.peek().equals("program")) throw unsupportedState(tokens.take());
        double[] value = {0, 0, 0, 1};
        if (!tokens.accept("{")) {
            Arrays.fill(value, signedNumber());
            return registers.constant(value);
        }
        int count = 0;
        do {
            if (count == 4) throw tokens.fault("a constant has at most four numbers; write each with a decimal point");
            value[count++] = signedNumber();
        } while (tokens.accept(","));
        tokens.expect("}");
        return registers.constant(value);
    }

    private double signedNumber() {
        return sign() ? -tokens.number() : tokens.number();
    }

    /** Whether a minus comes next. */
    private boolean sign() {
        return !tokens.accept("+") && tokens.accept("-");
    }

    private int readable() {
        int register = tokens.atNumber() || tokens.peek().equals("{") ? constant() : register();
        if (Registers.isOutput(register)) throw tokens.fault("a result cannot be read");
        return register;
    }

    private int register() {
        String name = tokens.name();
        return switch (name) {
            case "fragment" -> input(member());
            case "result" -> output(member());
            case "state", "program" -> throw unsupportedState(name);
            default -> variable(name);
        };
    }

    private int variable(String name) {
        Registers.Symbol symbol = registers.lookUp(name);
        int index = tokens.subscript(-1);
        if (symbol.array() != (index >= 0)) {
            throw tokens.fault(Excerpt.of(name) + (symbol.array() ? " needs an index" : " is not an array"));
        }
        if (index >= symbol.registers().size()) {
            throw tokens.fault("index " + index + " is beyond the end of " + Excerpt.of(name));
        }
        return symbol.registers().get(Math.max(0, index));
    }

    private int input(String member) {
        if (member.equals("position")) return Program.IN_POSITION;
        if (member.equals("texcoord")) {
            int unit = tokens.subscript(0);
            if (unit <= 1) return Program.IN_TEXCOORD + unit;
            throw unsupported("fragment.texcoord[" + unit + "]", "texcoord[0] is the uv and texcoord[1] the normal");
        }
        if (!member.equals("color")) throw unsupported("fragment." + member, "there are color, texcoord and position");
        dotTaken = tokens.accept(".");
        if (dotTaken && tokens.accept("secondary")) {
            throw unsupported("fragment.color.secondary", "there is one colour");
        }
        if (dotTaken && tokens.accept("primary")) dotTaken = false;
        return Program.IN_COLOR;
    }

    private int output(String member) {
        if (member.equals("depth")) return Program.OUT_DEPTH;
        if (member.equals("color") && tokens.subscript(0) == 0) return Program.OUT_COLOR;
        throw unsupported("result." + member, "there are one color and depth");
    }

    private String member() {
        tokens.expect(".");
        return tokens.name();
    }

    /** The letters after a dot; empty when no dot follows. */
    private String suffix() {
        boolean dotted = dotTaken || tokens.accept(".");
        dotTaken = false;
        return dotted ? tokens.name() : "";
    }

    private int[] components(String letters) {
        if (!letters.matches("[xyzw]*|[rgba]*")) {
            throw tokens.fault(Excerpt.of(letters) + " must be made of x, y, z and w, or of r, g, b and a");
        }
        return letters.chars().map(letter -> "xyzwrgba".indexOf(letter) % 4).toArray();
    }

    private BadInputException unsupportedState(String root) {
        StringBuilder name = new StringBuilder(root);
        while (!tokens.peek().matches("[,;}]?") && name.length() < 80) name.append(tokens.take());
        return unsupported(name.toString(), "write the value as a constant");
    }

    BadInputException unsupported(String what, String advice) {
        return tokens.fault(Excerpt.of(what) + " is not supported: " + advice);
    }
}

package rastersim.workload.program;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.command.Program;
import rastersim.command.Program.Source;
import rastersim.input.Excerpt;
import rastersim.workload.program.Registers.Symbol;

/** Parses constants, registers, swizzles and write masks. */
final class Operands {
    private static final int ALL_COMPONENTS = 0b1111;

    private final Tokens tokens;
    private final Dialect dialect;
    private final Registers registers;
    private final Ports ports;
    private final StateBindings bindings;

    /** A register, or the first of an array if it is indexed at run time. */
    private record Place(int register, Program.@Nullable Indexed indexed) {}

    Operands(Tokens tokens, Dialect dialect, Registers registers, Ports ports) {
        this.tokens = tokens;
        this.dialect = dialect;
        this.registers = registers;
        this.ports = ports;
        bindings = new StateBindings(tokens);
    }

    /** A register with an optional sign and swizzle. A scalar operand must pick one component. */
    Source source(boolean scalar) {
        boolean negated = sign();
        boolean literal = tokens.atNumber();
        Place place = readable();
        String letters = suffix();
        if (letters.isEmpty()) letters = literal ? "x" : "xyzw";
        if (scalar && letters.length() != 1) throw tokens.fault("this instruction needs one component, such as '.x'");
        if (letters.length() != 1 && letters.length() != 4) {
            throw tokens.fault("a swizzle has one component or four, unlike " + Excerpt.of(letters));
        }
        return new Source(
                place.register,
                components(letters.repeat(4 / letters.length())),
                negated ? ALL_COMPONENTS : 0,
                place.indexed);
    }

    /** The operand of {@code SWZ}: a register, and then four components that may be 0 or 1 and have their own signs. */
    Source extendedSource() {
        Place place = readable();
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
        return new Source(place.register, swizzle, negateMask, place.indexed);
    }

    int destination() {
        int register = place().register;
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
    int port(String root) {
        if (!tokens.peek().equals(root)) throw tokens.expected("'" + root + "'");
        int register = place().register;
        if (!suffix().isEmpty()) throw tokens.fault("a binding takes no swizzle");
        return register;
    }

    /** What stands for one vector. */
    int constant() {
        List<Registers.Constant> items = constants();
        if (items.size() > 1) throw tokens.fault("these are " + items.size() + " vectors, and need a PARAM array");
        return registers.constant(items.get(0));
    }

    /** A binding; a number, which fills all components; or up to four in braces, which default to 0, 0, 0, 1. */
    List<Registers.Constant> constants() {
        if (tokens.accept("state")) {
            return bindings.state().stream().map(Registers.Constant::bound).toList();
        }
        if (tokens.accept("program")) {
            return bindings.parameters().stream().map(Registers.Constant::bound).toList();
        }
        double[] value = {0, 0, 0, 1};
        if (!tokens.accept("{")) {
            Arrays.fill(value, signedNumber());
            return List.of(Registers.Constant.of(value));
        }
        int count = 0;
        do {
            if (count == 4) throw tokens.fault("a constant has at most four numbers; write each with a decimal point");
            value[count++] = signedNumber();
        } while (tokens.accept(","));
        tokens.expect("}");
        return List.of(Registers.Constant.of(value));
    }

    private double signedNumber() {
        return sign() ? -tokens.number() : tokens.number();
    }

    /** Whether a minus comes next. */
    private boolean sign() {
        return !tokens.accept("+") && tokens.accept("-");
    }

    private Place readable() {
        Place place = place();
        if (Registers.isOutput(place.register)) throw tokens.fault("a result cannot be read");
        return place;
    }

    private Place place() {
        if (tokens.atNumber() || tokens.peek().matches("\\{|state|program")) return new Place(constant(), null);
        if (tokens.accept(dialect.inputs)) return new Place(ports.input(), null);
        if (tokens.accept("result")) return new Place(ports.output(), null);
        String name = tokens.name();
        Symbol symbol = registers.lookUp(name);
        List<Integer> items = symbol.registers();
        if (symbol.array() != tokens.accept("[")) {
            throw tokens.fault(Excerpt.of(name) + (symbol.array() ? " needs an index" : " is not an array"));
        }
        if (!symbol.array()) return new Place(items.get(0), null);
        Place place = dialect == Dialect.FRAGMENT || tokens.atNumber()
                ? new Place(items.get(tokens.index(items.size())), null)
                : new Place(items.get(0), new Program.Indexed(addressOffset(), items.size()));
        tokens.expect("]");
        return place;
    }

    private int addressOffset() {
        if (registers.lookUp(tokens.name()).registers().get(0) != Program.ADDRESS) {
            throw tokens.fault("an index is a number or an ADDRESS register");
        }
        tokens.member("x");
        if (tokens.peek().equals("]")) return 0;
        return sign() ? -tokens.index(Registers.MAX_CONSTANTS) : tokens.index(Registers.MAX_CONSTANTS);
    }

    /** The letters after a dot; empty when no dot follows. */
    private String suffix() {
        return tokens.accept(".") ? tokens.name() : "";
    }

    private int[] components(String letters) {
        if (!letters.matches("[xyzw]*|[rgba]*")) {
            throw tokens.fault(Excerpt.of(letters) + " must be made of x, y, z and w, or of r, g, b and a");
        }
        return letters.chars().map(letter -> "xyzwrgba".indexOf(letter) % 4).toArray();
    }
}

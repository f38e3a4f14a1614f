package rastersim.workload.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import rastersim.command.HostFormat;
import rastersim.command.Program;
import rastersim.command.Program.Instruction;
import rastersim.command.Program.Source;
import rastersim.input.Excerpt;
import rastersim.input.Suggestions;
import rastersim.workload.program.AssembledProgram.Binding;

/** A program's names, and the registers behind them. Temporaries count down from -1 until the constants are known. */
final class Registers {
    static final int MAX_TEMPORARIES = 256;
    static final int MAX_CONSTANTS = 1024;
    private static final int MAX_NAMES = 4096;

    private static final Set<String> RESERVED = Set.of("program", "result", "state");

    private final Tokens tokens;
    private final Dialect dialect;
    private final Map<String, Symbol> symbols = new HashMap<>();
    private final List<Constant> constants = new ArrayList<>();
    private int temporaries;

    /** One register, or those of a {@code PARAM} array. */
    record Symbol(List<Integer> registers, boolean array) {
        static Symbol of(int register) {
            return new Symbol(List.of(register), false);
        }
    }

    /** Four numbers from the text, or a binding to OpenGL's state. */
    record Constant(List<Long> value, @Nullable Binding binding) {
        static Constant of(double... xyzw) {
            return new Constant(DoubleStream.of(xyzw).mapToObj(HostFormat::wide).toList(), null);
        }

        static Constant bound(Binding binding) {
            return new Constant(List.of(0L, 0L, 0L, 0L), binding);
        }
    }

    Registers(Tokens tokens, Dialect dialect) {
        this.tokens = tokens;
        this.dialect = dialect;
    }

    static boolean isOutput(int register) {
        return register >= Program.FIRST_OUTPUT && register < Program.FIRST_CONSTANT;
    }

    static boolean isWritable(int register) {
        return register < 0 || isOutput(register);
    }

    void declare(String name, Symbol symbol) {
        if (RESERVED.contains(name)
                || name.equals(dialect.inputs)
                || (dialect == Dialect.FRAGMENT && name.equals("texture"))) {
            throw tokens.fault(Excerpt.of(name) + " is a reserved word");
        }
        if (symbols.put(name, symbol) != null) throw tokens.fault(Excerpt.of(name) + " is declared twice");
        if (symbols.size() > MAX_NAMES) throw tokens.fault("the limit is " + MAX_NAMES + " names");
    }

    Symbol lookUp(String name) {
        Symbol symbol = symbols.get(name);
        if (symbol != null) return symbol;
        throw tokens.fault(
                Excerpt.of(name) + " is not declared" + Suggestions.hint(name, new TreeSet<>(symbols.keySet())));
    }

    int newTemporary() {
        if (++temporaries > MAX_TEMPORARIES) throw tokens.fault("the limit is " + MAX_TEMPORARIES + " temporaries");
        return -temporaries;
    }

    /** Equal numbers share a register. */
    int constant(Constant constant) {
        int known = constants.indexOf(constant);
        return known < 0 ? newConstant(constant) : Program.FIRST_CONSTANT + known;
    }

    /** The register after the last constant's, as the items of an array that is indexed at run time need. */
    int newConstant(Constant constant) {
        if (constants.size() == MAX_CONSTANTS) throw tokens.fault("the limit is " + MAX_CONSTANTS + " constants");
        constants.add(constant);
        return Program.FIRST_CONSTANT + constants.size() - 1;
    }

    Map<Integer, Binding> bindings() {
        Map<Integer, Binding> bindings = new HashMap<>();
        for (int i = 0; i < constants.size(); i++) {
            Binding binding = constants.get(i).binding();
            if (binding != null) bindings.put(i, binding);
        }
        return bindings;
    }

    /** The program, with its temporaries placed after its constants. */
    Program link(List<Instruction> instructions) {
        List<Instruction> linked = new ArrayList<>();
        for (Instruction it : instructions) {
            List<Source> sources = it.sources().stream()
                    .map(source -> new Source(
                            placed(source.register()), source.swizzle(), source.negateMask(), source.indexed()))
                    .toList();
            linked.add(new Instruction(
                    it.opcode(), it.saturate(), placed(it.destination()), it.writeMask(), sources, it.texture()));
        }
        long[] values = constants.stream()
                .flatMap(constant -> constant.value().stream())
                .mapToLong(Long::longValue)
                .toArray();
        return new Program(Collections.unmodifiableList(linked), values, temporaries);
    }

    private int placed(int register) {
        return register >= 0 ? register : Program.FIRST_CONSTANT + constants.size() - 1 - register;
    }
}

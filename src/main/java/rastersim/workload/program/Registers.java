package rastersim.workload.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import rastersim.command.HostFormat;
import rastersim.command.Program;
import rastersim.command.Program.Instruction;
import rastersim.command.Program.Source;
import rastersim.input.Excerpt;
import rastersim.input.Suggestions;

/** A program's names, and the registers behind them. Temporaries count down from -1 until the constants are known. */
final class Registers {
    static final int MAX_TEMPORARIES = 256;
    static final int MAX_CONSTANTS = 1024;
    private static final int MAX_NAMES = 4096;

    /** Far beyond what the ALU holds, and still safe to negate. */
    private static final double CONSTANT_LIMIT = 0x1p61;

    private static final Set<String> RESERVED = Set.of("fragment", "program", "result", "state", "texture");

    private final Tokens tokens;
    private final Map<String, Symbol> symbols = new HashMap<>();
    private final Map<List<Long>, Integer> constants = new LinkedHashMap<>();
    private int temporaries;

    /** One register, or those of a {@code PARAM} array. */
    record Symbol(List<Integer> registers, boolean array) {
        static Symbol of(int register) {
            return new Symbol(List.of(register), false);
        }
    }

    Registers(Tokens tokens) {
        this.tokens = tokens;
    }

    static boolean isOutput(int register) {
        return register == Program.OUT_COLOR || register == Program.OUT_DEPTH;
    }

    static boolean isWritable(int register) {
        return register < 0 || isOutput(register);
    }

    void declare(String name, Symbol symbol) {
        if (RESERVED.contains(name)) throw tokens.fault(Excerpt.of(name) + " is a reserved word");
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

    /** Equal constants share a register. */
    int constant(double... xyzw) {
        List<Long> value = DoubleStream.of(xyzw)
                .map(component -> Math.scalb(component, HostFormat.WIDE_BITS))
                .mapToObj(scaled -> Math.round(Math.max(-CONSTANT_LIMIT, Math.min(CONSTANT_LIMIT, scaled))))
                .toList();
        int index = constants.computeIfAbsent(value, key -> constants.size());
        if (index == MAX_CONSTANTS) throw tokens.fault("the limit is " + MAX_CONSTANTS + " constants");
        return Program.FIRST_CONSTANT + index;
    }

    /** The program, with its temporaries placed after its constants. */
    Program link(List<Instruction> instructions) {
        List<Instruction> linked = new ArrayList<>();
        for (Instruction it : instructions) {
            List<Source> sources = it.sources().stream()
                    .map(source -> new Source(placed(source.register()), source.swizzle(), source.negateMask()))
                    .toList();
            linked.add(new Instruction(
                    it.opcode(), it.saturate(), placed(it.destination()), it.writeMask(), sources, it.texture()));
        }
        long[] values = constants.keySet().stream()
                .flatMap(List::stream)
                .mapToLong(Long::longValue)
                .toArray();
        return new Program(List.copyOf(linked), values, temporaries);
    }

    private int placed(int register) {
        return register >= 0 ? register : Program.FIRST_CONSTANT + constants.size() - 1 - register;
    }
}

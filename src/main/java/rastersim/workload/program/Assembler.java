package rastersim.workload.program;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import rastersim.command.Program;
import rastersim.command.Program.Instruction;
import rastersim.command.Program.Opcode;
import rastersim.command.Program.Source;
import rastersim.command.mode.TextureTarget;
import rastersim.input.Excerpt;
import rastersim.input.Suggestions;
import rastersim.workload.program.Registers.Symbol;

/** Assembles ARB_fragment_program text, statement by statement. */
public final class Assembler {
    static final int MAX_INSTRUCTIONS = 4096;

    private static final String SATURATE = "_SAT";
    private static final Set<Opcode> SCALAR =
            EnumSet.of(Opcode.COS, Opcode.EX2, Opcode.LG2, Opcode.POW, Opcode.RCP, Opcode.RSQ, Opcode.SCS, Opcode.SIN);
    private static final List<String> MNEMONICS =
            Arrays.stream(Opcode.values()).map(Opcode::name).toList();

    private final Tokens tokens;
    private final Registers registers;
    private final Operands operands;
    private final List<Instruction> instructions = new ArrayList<>();

    private Assembler(Tokens tokens) {
        this.tokens = tokens;
        registers = new Registers(tokens);
        operands = new Operands(tokens, registers);
    }

    public static Program assemble(Path file) {
        try (Tokens tokens = new Tokens(file)) {
            return new Assembler(tokens).program();
        }
    }

    private Program program() {
        tokens.expect("!!ARBfp1.0");
        for (String word = tokens.take(); !word.equals("END"); word = tokens.take()) {
            switch (word) {
                case "OPTION" -> option(tokens.name());
                case "TEMP" -> temporaries();
                case "PARAM" -> parameter(tokens.name());
                case "ATTRIB" -> registers.declare(assignedName(), Symbol.of(operands.binding("fragment")));
                case "OUTPUT" -> registers.declare(assignedName(), Symbol.of(operands.binding("result")));
                case "ALIAS" -> registers.declare(assignedName(), registers.lookUp(tokens.name()));
                default -> instruction(word);
            }
            tokens.expect(";");
        }
        return registers.link(instructions);
    }

    private String assignedName() {
        String name = tokens.name();
        tokens.expect("=");
        return name;
    }

    private void option(String name) {
        if (name.equals("ARB_precision_hint_fastest") || name.equals("ARB_precision_hint_nicest")) return;
        throw operands.unsupported("OPTION " + name, "only the precision hints are");
    }

    private void temporaries() {
        do {
            registers.declare(tokens.name(), Symbol.of(registers.newTemporary()));
        } while (tokens.accept(","));
    }

    private void parameter(String name) {
        if (!tokens.accept("[")) {
            tokens.expect("=");
            registers.declare(name, Symbol.of(operands.constant()));
            return;
        }
        double declared = tokens.atNumber() ? tokens.number() : -1;
        List.of("]", "=", "{").forEach(tokens::expect);
        List<Integer> items = new ArrayList<>();
        do {
            items.add(operands.constant());
        } while (items.size() < Registers.MAX_CONSTANTS && tokens.accept(","));
        if (tokens.peek().equals(",")) throw tokens.fault("the limit is " + Registers.MAX_CONSTANTS + " constants");
        tokens.expect("}");
        if (declared >= 0 && declared != items.size()) {
            throw tokens.fault(Excerpt.of(name) + " has " + items.size() + " items, which is not its declared size");
        }
        registers.declare(name, new Symbol(items, true));
    }

    private void instruction(String word) {
        boolean saturate = word.endsWith(SATURATE) && !word.startsWith("KIL");
        String mnemonic = saturate ? word.substring(0, word.length() - SATURATE.length()) : word;
        if (!MNEMONICS.contains(mnemonic)) {
            throw tokens.fault("unknown instruction " + Excerpt.of(word) + Suggestions.hint(mnemonic, MNEMONICS));
        }
        if (instructions.size() == MAX_INSTRUCTIONS) {
            throw tokens.fault("the program is longer than the limit of " + MAX_INSTRUCTIONS + " instructions");
        }
        Opcode opcode = Opcode.valueOf(mnemonic);
        if (opcode == Opcode.KIL) {
            instructions.add(
                    new Instruction(opcode, false, Program.OUT_COLOR, 0, List.of(operands.source(false)), null));
            return;
        }
        int destination = operands.destination();
        int writeMask = operands.writeMask();
        List<Source> sources = new ArrayList<>();
        while (sources.size() < opcode.sources()) {
            tokens.expect(",");
            sources.add(opcode == Opcode.SWZ ? operands.extendedSource() : operands.source(SCALAR.contains(opcode)));
        }
        if (opcode.samples()) textureOperands();
        instructions.add(new Instruction(
                opcode,
                saturate,
                destination,
                writeMask,
                sources,
                opcode.samples() ? new Program.TextureOperand(0, TextureTarget.TEXTURE_2D) : null));
    }

    private void textureOperands() {
        tokens.expect(",");
        tokens.expect("texture");
        int unit = tokens.subscript(0);
        if (unit != 0) throw operands.unsupported("texture[" + unit + "]", "there is one texture unit, texture[0]");
        tokens.expect(",");
        String target = tokens.take();
        if (!target.equals("2D")) throw operands.unsupported(target, "the only texture target is 2D");
    }
}

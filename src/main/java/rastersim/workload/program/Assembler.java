package rastersim.workload.program;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rastersim.command.Program;
import rastersim.command.Program.Instruction;
import rastersim.command.Program.Opcode;
import rastersim.command.Program.Source;
import rastersim.command.Program.TextureOperand;
import rastersim.command.mode.FogMode;
import rastersim.command.mode.TextureTarget;
import rastersim.input.BadInputException;
import rastersim.input.Excerpt;
import rastersim.input.Suggestions;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.ProgramGroup.ProgramText;
import rastersim.workload.program.Registers.Symbol;

/** Assembles ARB_vertex_program and ARB_fragment_program text, statement by statement. */
public final class Assembler {
    static final int MAX_INSTRUCTIONS = 4096;

    private static final String SATURATE = "_SAT";
    private static final Set<Opcode> SCALAR = EnumSet.of(
            Opcode.ARL,
            Opcode.COS,
            Opcode.EX2,
            Opcode.EXP,
            Opcode.LG2,
            Opcode.LOG,
            Opcode.POW,
            Opcode.RCP,
            Opcode.RSQ,
            Opcode.SCS,
            Opcode.SIN);

    /** In the order of {@link TextureTarget}. */
    private static final List<String> TARGETS = List.of("1D", "2D", "RECT", "3D", "CUBE");

    /** In the order of {@link FogMode}. */
    private static final List<String> FOG_OPTIONS = List.of("ARB_fog_linear", "ARB_fog_exp", "ARB_fog_exp2");

    private final Tokens tokens;
    private final Dialect dialect;
    private final List<String> mnemonics;
    private final Registers registers;
    private final Ports ports;
    private final Operands operands;
    private final List<Instruction> instructions = new ArrayList<>();
    private final Map<Integer, TextureTarget> targets = new HashMap<>();
    private @Nullable FogMode fog;
    private boolean positionInvariant;
    private boolean hasAddress;

    private Assembler(Tokens tokens, Dialect dialect) {
        this.tokens = tokens;
        this.dialect = dialect;
        mnemonics = dialect.mnemonics();
        registers = new Registers(tokens, dialect);
        ports = new Ports(tokens, dialect);
        operands = new Operands(tokens, dialect, registers, ports);
    }

    /** Throws {@link BadInputException}, with the line, for a text that is no program of the dialect. */
    public static AssembledProgram assemble(ProgramText text, Dialect dialect) {
        return new Assembler(new Tokens(text), dialect).program();
    }

    private AssembledProgram program() {
        tokens.expect(dialect.header);
        for (String word = tokens.take(); !word.equals("END"); word = tokens.take()) {
            switch (word) {
                case "OPTION" -> option(tokens.name());
                case "TEMP" -> temporaries();
                case "ADDRESS" -> address();
                case "PARAM" -> parameter(tokens.name());
                case "ATTRIB" -> registers.declare(assignedName(), Symbol.of(operands.port(dialect.inputs)));
                case "OUTPUT" -> registers.declare(assignedName(), Symbol.of(operands.port("result")));
                case "ALIAS" -> registers.declare(assignedName(), registers.lookUp(tokens.name()));
                default -> instruction(word);
            }
            tokens.expect(";");
        }
        return new AssembledProgram(
                registers.link(instructions), registers.bindings(), fog, positionInvariant, ports.generics);
    }

    private String assignedName() {
        String name = tokens.name();
        tokens.expect("=");
        return name;
    }

    private void option(String name) {
        if (dialect == Dialect.VERTEX && name.equals("ARB_position_invariant")) {
            positionInvariant = true;
        } else if (dialect == Dialect.FRAGMENT && FOG_OPTIONS.contains(name)) {
            fog = FogMode.values()[FOG_OPTIONS.indexOf(name)];
        } else if (dialect == Dialect.VERTEX || !name.matches("ARB_precision_hint_(fastest|nicest)|ARB_draw_buffers")) {
            throw tokens.fault(Excerpt.of("OPTION " + name) + " is not supported");
        }
    }

    private void temporaries() {
        do {
            registers.declare(tokens.name(), Symbol.of(registers.newTemporary()));
        } while (tokens.accept(","));
    }

    private void address() {
        if (dialect == Dialect.FRAGMENT || hasAddress) {
            throw tokens.fault("only a vertex program has an address register, and just one");
        }
        hasAddress = true;
        registers.declare(tokens.name(), Symbol.of(Program.ADDRESS));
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
            for (Registers.Constant item : operands.constants()) {
                items.add(dialect == Dialect.VERTEX ? registers.newConstant(item) : registers.constant(item));
            }
            if (items.size() > Registers.MAX_CONSTANTS) {
                throw tokens.fault("the limit is " + Registers.MAX_CONSTANTS + " constants");
            }
        } while (tokens.accept(","));
        tokens.expect("}");
        if (declared >= 0 && declared != items.size()) {
            throw tokens.fault(Excerpt.of(name) + " has " + items.size() + " items, which is not its declared size");
        }
        registers.declare(name, new Symbol(items, true));
    }

    private void instruction(String word) {
        boolean saturate = dialect == Dialect.FRAGMENT && word.endsWith(SATURATE) && !word.startsWith("KIL");
        String mnemonic = saturate ? word.substring(0, word.length() - SATURATE.length()) : word;
        if (!mnemonics.contains(mnemonic)) {
            throw tokens.fault("unknown instruction " + Excerpt.of(word) + Suggestions.hint(mnemonic, mnemonics));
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
        if ((opcode == Opcode.ARL) != (destination == Program.ADDRESS)) {
            throw tokens.fault("ARL, and nothing else, writes the address register");
        }
        if (positionInvariant && destination == Program.OUT_POSITION) {
            throw tokens.fault("a position-invariant program cannot write the position");
        }
        int writeMask = operands.writeMask();
        List<Source> sources = new ArrayList<>();
        while (sources.size() < opcode.sources()) {
            tokens.expect(",");
            sources.add(opcode == Opcode.SWZ ? operands.extendedSource() : operands.source(SCALAR.contains(opcode)));
        }
        instructions.add(new Instruction(
                opcode, saturate, destination, writeMask, sources, opcode.samples() ? textureOperand() : null));
    }

    private TextureOperand textureOperand() {
        tokens.expect(",");
        tokens.expect("texture");
        int unit = tokens.subscript(GlState.TEXTURE_UNITS);
        tokens.expect(",");
        String name = tokens.take();
        if (!TARGETS.contains(name)) {
            throw tokens.fault(Excerpt.of(name) + " is not supported: the targets are " + String.join(", ", TARGETS));
        }
        TextureTarget target = TextureTarget.values()[TARGETS.indexOf(name)];
        if (targets.computeIfAbsent(unit, first -> target) != target) {
            throw tokens.fault("texture[" + unit + "] is read with two targets");
        }
        return new TextureOperand(unit, target);
    }
}

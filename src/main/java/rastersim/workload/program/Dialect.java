package rastersim.workload.program;

import java.util.Arrays;
import java.util.List;
import rastersim.command.Program.Opcode;

/** The two assembly languages, which share most of their grammar. */
public enum Dialect {
    VERTEX("!!ARBvp1.0", "vertex", "CMP COS KIL LRP SCS SIN TEX TXB TXP"),
    FRAGMENT("!!ARBfp1.0", "fragment", "ARL EXP LOG");

    final String header;

    /** The word that the names of inputs start with. */
    final String inputs;

    private final String lacking;

    Dialect(String header, String inputs, String lacking) {
        this.header = header;
        this.inputs = inputs;
        this.lacking = lacking;
    }

    List<String> mnemonics() {
        return Arrays.stream(Opcode.values())
                .map(Opcode::name)
                .filter(name -> !lacking.contains(name))
                .toList();
    }
}

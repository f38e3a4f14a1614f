package rastersim.workload.fuzz;

import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import rastersim.command.Attribute;
import rastersim.command.Command;
import rastersim.command.Draw;
import rastersim.command.Geometry;
import rastersim.command.HostFormat;
import rastersim.command.Matrix;
import rastersim.command.Program;

/** What the datapath takes for granted in a command, however odd the file that it came from. */
final class CommandContract {
    private static final long UNIT = 1L << HostFormat.UNIT_BITS;

    private CommandContract() {}

    static void check(Command command) {
        if (!(command instanceof Draw draw)) return;
        check(draw.geometry());
        check(draw.vertex().transform());
        draw.vertex().clipPlanes().forEach(CommandContract::check);
        if (draw.vertex().lighting() != null) {
            check(draw.vertex().eye().normal());
            draw.vertex().lighting().lights().forEach(light -> check(light.toLight()));
        }
        if (draw.fragment().program() != null) check(draw.fragment().program());
    }

    private static void check(Geometry geometry) {
        int vertices = geometry.vertexCount();
        require(geometry.primitiveCount() > 0, "a draw has a primitive");
        require(geometry.indices() == null || within(geometry.indices(), 0, vertices - 1), "indices name vertices");
        for (Attribute attribute : geometry.attributes()) {
            int[] mantissas = IntStream.range(0, 4 * vertices)
                    .map(i -> attribute.mantissa(i / 4, i % 4))
                    .toArray();
            require(within(mantissas, -UNIT, UNIT), "mantissas lie from -1 to 1");
            require(attribute.words().length >= attribute.stride() * vertices, "every vertex has every attribute");
        }
    }

    private static void check(Matrix matrix) {
        require(within(matrix.coefficients(), -UNIT, UNIT), "coefficients lie from -1 to 1");
    }

    private static void check(Program program) {
        for (Program.Instruction instruction : program.instructions()) {
            int[] read = instruction.sources().stream()
                    .mapToInt(Program.Source::register)
                    .toArray();
            require(read.length == instruction.opcode().sources(), "an instruction has its operands");
            require(within(read, 0, program.registerCount() - 1), "sources are registers");
            require(instruction.destination() < program.registerCount(), "the destination is a register");
        }
    }

    private static boolean within(int[] values, long least, long most) {
        return Arrays.stream(values).allMatch(value -> value >= least && value <= most);
    }

    private static void require(boolean holds, String rule) {
        if (!holds) throw new AssertionError("broken: " + rule);
    }
}

package rastersim.datapath.vertex;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.command.Attribute;
import rastersim.command.HostFormat;
import rastersim.command.Program;
import rastersim.command.Slots;
import rastersim.command.geometry.PointState;
import rastersim.command.geometry.VertexProgram;
import rastersim.datapath.DrawState;
import rastersim.datapath.Precision;
import rastersim.datapath.Varyings;
import rastersim.datapath.Vertex;
import rastersim.datapath.program.Alu;
import rastersim.datapath.program.RegisterFormat;
import rastersim.fixed.Bits;
import rastersim.fixed.Saturations;

/** Runs an ARB vertex program on one vertex, in the {@link RegisterFormat}. */
final class VertexProgramRunner {
    private final Precision precision;
    private final RegisterFormat format;
    private final AttributeReader reader;
    private final Operand position;
    private final Direction normal;
    private final Alu alu;
    private final int[] channels = new int[Vertex.CHANNELS];

    /** Four components of each register. */
    private long[] file = {};

    private @Nullable Program loaded;
    private long inputsRead;

    VertexProgramRunner(Precision precision, Saturations saturations, AttributeReader reader) {
        this.precision = precision;
        this.reader = reader;
        format = new RegisterFormat(precision, saturations);
        position = new Operand(precision);
        normal = new Direction(precision);
        alu = new Alu(precision, format);
    }

    @SuppressWarnings("ReferenceEquality") // Only asks whether the program has changed.
    void run(VertexProgram program, DrawState state, int vertex, Vertex out) {
        Program code = program.code();
        if (loaded != code) load(code);
        // Until they are written, results are (0, 0, 0, 1) and temporaries 0.
        for (int at = 4 * Program.FIRST_OUTPUT; at < 4 * Program.FIRST_CONSTANT; at++) {
            file[at] = at % 4 == 3 ? format.one : 0;
        }
        Arrays.fill(file, 4 * (code.registerCount() - code.temporaries()), 4 * code.registerCount(), 0);
        for (long left = inputsRead; left != 0; left &= left - 1) {
            int at = Long.numberOfTrailingZeros(left);
            int slot = program.inputSlots()[at / 4];
            file[at] = format.store(input(state.geometry().attributes()[slot], slot, vertex, at % 4), true);
        }
        for (int i = 0; i < code.instructions().size(); i++) {
            execute(code.instructions().get(i));
        }
        output(program, state, out);
    }

    private void load(Program code) {
        loaded = code;
        inputsRead = code.inputsRead();
        if (file.length < 4 * code.registerCount()) file = new long[4 * code.registerCount()];
        long[] constants = code.constants();
        for (int i = 0; i < constants.length; i++) {
            file[4 * Program.FIRST_CONSTANT + i] = format.widen(constants[i], HostFormat.WIDE_BITS);
        }
    }

    /** Through the format that the attribute has in memory. */
    private long input(Attribute attribute, int slot, int vertex, int component) {
        switch (slot) {
            case Slots.POSITION, Slots.OBJECT_POSITION -> {
                position.load(component, attribute, vertex);
                return position.value(component, format.fraction);
            }
            case Slots.NORMAL -> {
                int exponent = reader.normal(attribute, vertex, normal);
                return component == 3
                        ? format.one
                        : precision.rounding.scaleWithin(
                                normal.component(component), precision.attributeFraction - exponent - format.fraction);
            }
            case Slots.COLOR, Slots.SECONDARY_COLOR -> {
                return format.widen(reader.color(attribute, vertex, component), precision.attributeFraction);
            }
            default -> {
                return format.widen(reader.coordinate(attribute, vertex, component), precision.texcoordFraction);
            }
        }
    }

    private void execute(Program.Instruction instruction) {
        List<Program.Source> sources = instruction.sources();
        for (int i = 0; i < sources.size(); i++) read(sources.get(i), i == 0 ? alu.a : i == 1 ? alu.b : alu.c);
        alu.execute(instruction.opcode());
        for (int left = instruction.writeMask(); left != 0; left &= left - 1) {
            int i = Integer.numberOfTrailingZeros(left);
            file[4 * instruction.destination() + i] = format.store(alu.result[i], true);
        }
    }

    private void read(Program.Source source, long[] operand) {
        Program.Indexed indexed = source.indexed();
        int item = indexed == null ? 0 : (int) (file[4 * Program.ADDRESS] >> format.fraction) + indexed.offset();
        boolean exists = indexed == null || (item >= 0 && item < indexed.length());
        for (int i = 0; i < 4; i++) {
            int selector = source.swizzle()[i];
            long value = selector == Program.SELECT_ONE ? format.one : 0;
            // A constant is rounded as it is read, so that one which is out of range counts only if it is used.
            if (selector < Program.SELECT_ZERO && exists) {
                value = format.store(file[4 * (source.register() + item) + selector], true);
            }
            operand[i] = (source.negateMask() >> i & 1) != 0 ? -value : value;
        }
    }

    private void output(VertexProgram program, DrawState state, Vertex out) {
        int at = 4 * Program.OUT_POSITION;
        if (!program.positionInvariant()) {
            out.place(file[at], file[at + 1], file[at + 2], file[at + 3], -format.fraction, precision);
        }
        colors(Program.OUT_FRONT_COLORS, channels);
        out.setColors(channels);
        if (program.twoSided()) colors(Program.OUT_BACK_COLORS, out.back);
        out.coordinateCount = 0;
        for (int left = state.varyings.texcoords; left != 0; left &= left - 1) {
            addCoordinate(4 * Program.OUT_TEXCOORD + Integer.numberOfTrailingZeros(left), out);
        }
        if (state.varyings.fogSlot != Varyings.ABSENT) addCoordinate(4 * Program.OUT_FOG, out);
        PointState points = state.raster().points();
        out.size = points.sizedByVertex()
                ? points.clamp(format.narrow(file[4 * Program.OUT_POINT_SIZE], HostFormat.SIZE_BITS))
                : 0;
    }

    /** A side's secondary colour is in the register after its primary one. */
    private void colors(int primary, int[] into) {
        for (int i = 0; i < Vertex.CHANNELS; i++) {
            into[i] =
                    (int) format.narrow(Bits.clamp(file[4 * primary + i], 0, format.one), precision.attributeFraction);
        }
    }

    private void addCoordinate(int at, Vertex out) {
        out.coordinates[out.coordinateCount++] =
                reader.fitCoordinate(format.narrow(file[at], precision.texcoordFraction));
    }
}

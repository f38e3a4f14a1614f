package rastersim.datapath.fragment;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.command.FragmentProgram;
import rastersim.command.FragmentProgram.Instruction;
import rastersim.command.FragmentProgram.Opcode;
import rastersim.command.FragmentProgram.Source;
import rastersim.command.HostFormat;
import rastersim.command.Sampler;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.fixed.Bits;
import rastersim.fixed.Rounding;
import rastersim.fixed.Saturations;

/** Runs a fragment program on a quad, each instruction on all its samples before the next. */
final class ProgramRunner {
    /** A register's integer bits beside the sign: enough for the square of a few hundred pixels. */
    private static final int INTEGER_BITS = 19;

    private static final int OPAQUE_BLACK = 0xFF00_0000;

    private final Precision precision;
    private final Rounding rounding;
    private final Saturations saturations;
    private final Saturations.Limit register;
    private final ProgramInputs inputs;
    private final TextureUnit textures;
    private final Alu alu;
    private final int fraction;
    private final long one;

    /** For each sample, four components of each register. */
    private final long[][] registers = new long[Quad.SAMPLES][0];

    private @Nullable FragmentProgram loaded;
    private long largestConstant;
    private int inputsRead;
    private int firstTemporary;

    ProgramRunner(
            Precision precision,
            Saturations saturations,
            Interpolator interpolator,
            TextureUnit textures,
            Framebuffer target) {
        this.precision = precision;
        this.saturations = saturations;

        this.textures = textures;
        rounding = precision.rounding;
        fraction = precision.programFraction;
        one = 1L << fraction;
        register = saturations.limit("program register", (one << INTEGER_BITS) - 1);
        inputs = new ProgramInputs(precision, register, interpolator, target);
        alu = new Alu(precision);
    }

    @SuppressWarnings("ReferenceEquality") // Only asks whether the program has changed.
    void run(FragmentProgram program, AttributePlanes planes, Quad quad) {
        saturations.blame(quad.primitive);
        if (loaded != program) load(program);
        // Counted for each quad and not for each load, of which there is one per thread.
        register.fit(largestConstant);
        int samples = TextureUnit.samplesNeeded(quad.state.fragment().sampler(), quad.mask);
        inputs.load(planes, quad, samples, inputsRead, registers);
        for (long[] file : registers) {
            // What a program reads before writing is 0, not whatever the last quad left.
            Arrays.fill(file, 4 * FragmentProgram.OUT_COLOR, 4 * FragmentProgram.FIRST_CONSTANT, 0);
            Arrays.fill(file, 4 * firstTemporary, file.length, 0);
        }
        List<Instruction> instructions = program.instructions();
        for (int i = 0; i < instructions.size(); i++) {
            Instruction instruction = instructions.get(i);
            if (instruction.opcode().samples()) readTexture(instruction, quad, samples);
            else compute(instruction, quad, samples);
        }
        for (int sample = 0; sample < Quad.SAMPLES; sample++) output(registers[sample], quad, sample);
    }

    private void load(FragmentProgram program) {
        loaded = program;
        long[] constants = program.constants();
        firstTemporary = FragmentProgram.FIRST_CONSTANT + constants.length / 4;
        long[] file = new long[4 * program.registerCount()];
        largestConstant = 0;
        for (int i = 0; i < constants.length; i++) {
            long constant = rounding.shift(constants[i], HostFormat.VALUE_BITS - fraction);
            file[4 * FragmentProgram.FIRST_CONSTANT + i] = register.fitQuietly(constant);
            largestConstant = Math.max(largestConstant, Math.abs(constant));
        }
        for (int sample = 0; sample < Quad.SAMPLES; sample++) registers[sample] = file.clone();
        inputsRead = 0;
        for (Instruction instruction : program.instructions()) {
            for (Source source : instruction.sources()) {
                if (source.register() < FragmentProgram.OUT_COLOR) inputsRead |= 1 << source.register();
            }
        }
    }

    private void compute(Instruction instruction, Quad quad, int samples) {
        List<Source> sources = instruction.sources();
        for (int left = samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            long[] file = registers[sample];
            read(sources.get(0), file, alu.a);
            if (sources.size() > 1) read(sources.get(1), file, alu.b);
            if (sources.size() > 2) read(sources.get(2), file, alu.c);
            if (instruction.opcode() != Opcode.KIL) {
                alu.execute(instruction.opcode());
                write(instruction, quad, sample);
            } else if ((alu.a[0] | alu.a[1] | alu.a[2] | alu.a[3]) < 0) {
                quad.mask &= ~(1 << sample);
            }
        }
    }

    private void readTexture(Instruction instruction, Quad quad, int samples) {
        int gain = TextureUnit.COORDINATE_BITS - fraction;

        for (int left = samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            read(instruction.sources().get(0), registers[sample], alu.a);
            boolean projects = instruction.opcode() == Opcode.TXP;
            textures.u[sample] = register.fitQuietly(projects ? alu.divide(alu.a[0], alu.a[3]) : alu.a[0]) << gain;
            textures.v[sample] = register.fitQuietly(projects ? alu.divide(alu.a[1], alu.a[3]) : alu.a[1]) << gain;
            textures.levelBias[sample] = alu.a[3] << gain;
        }
        Sampler sampler = quad.state.fragment().sampler();
        if (sampler != null) textures.sample(sampler, quad, samples, instruction.opcode() == Opcode.TXB);
        for (int left = samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            int texel = sampler == null ? OPAQUE_BLACK : textures.texels[sample];
            alu.set(fromByte(texel >> 16), fromByte(texel >> 8), fromByte(texel), fromByte(texel >> 24));
            write(instruction, quad, sample);
        }
    }

    private void read(Source source, long[] file, long[] operand) {
        for (int i = 0; i < 4; i++) {
            int selector = source.swizzle()[i];
            long value = selector < FragmentProgram.SELECT_ZERO
                    ? file[4 * source.register() + selector]
                    : selector == FragmentProgram.SELECT_ONE ? one : 0;
            operand[i] = (source.negateMask() >> i & 1) != 0 ? -value : value;
        }
    }

    private void write(Instruction instruction, Quad quad, int sample) {
        boolean shows = (quad.mask >> sample & 1) != 0;
        for (int left = instruction.writeMask(); left != 0; left &= left - 1) {
            int i = Integer.numberOfTrailingZeros(left);
            long value = instruction.saturate() ? Bits.clamp(alu.result[i], 0, one) : alu.result[i];
            registers[sample][4 * instruction.destination() + i] =
                    shows ? register.fit(value) : register.fitQuietly(value);
        }
    }

    private void output(long[] file, Quad quad, int sample) {
        int at = 4 * FragmentProgram.OUT_COLOR;
        quad.color[sample] =
                toByte(file[at + 3]) << 24 | toByte(file[at]) << 16 | toByte(file[at + 1]) << 8 | toByte(file[at + 2]);
        if (!quad.state.shading.writesDepth) return;
        long depth = Bits.clamp(file[4 * FragmentProgram.OUT_DEPTH + 2], 0, one);
        quad.depth[sample] = precision.narrowDepth(depth << (Precision.VERTEX_DEPTH_FRACTION - fraction));
    }

    private long fromByte(int channel) {
        return (((long) (channel & 0xFF) << fraction) + 127) / 255;
    }

    private int toByte(long value) {
        return (int) rounding.shift(Bits.clamp(value, 0, one) * 255, fraction);
    }
}

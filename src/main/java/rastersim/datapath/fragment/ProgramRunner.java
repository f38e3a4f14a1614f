package rastersim.datapath.fragment;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rastersim.command.HostFormat;
import rastersim.command.Program;
import rastersim.command.Program.Instruction;
import rastersim.command.Program.Opcode;
import rastersim.command.Sampler.Detail;
import rastersim.command.mode.TextureTarget;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.fragment.ProgramSchedule.Segment;
import rastersim.datapath.fragment.ProgramSchedule.Step;
import rastersim.datapath.program.Alu;
import rastersim.datapath.program.RegisterFormat;
import rastersim.datapath.texture.BoundTexture;
import rastersim.datapath.texture.RequestBuilder;
import rastersim.datapath.texture.TextureRead;
import rastersim.fixed.Bits;
import rastersim.fixed.Saturations;

/** Runs a fragment program on a quad, a segment at a time. Between segments all that it needs is in the quad. */
final class ProgramRunner {
    private static final int OPAQUE_BLACK = 0xFF00_0000;
    private static final long MAX_BIAS = 2L * Detail.LIMIT;

    private final Precision precision;
    private final RegisterFormat format;
    private final ProgramInputs inputs;
    private final RequestBuilder requests;
    private final Finisher finisher;
    private final Alu alu;
    private final int[] bias = new int[Quad.SAMPLES];
    private final int[] color = new int[4];

    /** For each sample, the schedule's values. */
    private final long[][] values = new long[Quad.SAMPLES][0];

    private long[] loadedConstants = {};
    private long largestConstant;

    ProgramRunner(
            Precision precision,
            Saturations saturations,
            Interpolator interpolator,
            RequestBuilder requests,
            Finisher finisher,
            Framebuffer target) {
        this.precision = precision;
        this.requests = requests;
        this.finisher = finisher;
        format = new RegisterFormat(precision, saturations);
        inputs = new ProgramInputs(precision, format, interpolator, target);
        alu = new Alu(precision, format);
    }

    /** Runs the first segment on a quad whose samples have been located. */
    void start(ProgramSchedule schedule, AttributePlanes planes, Quad quad) {
        loadConstants(schedule, quad.state.shading.constants);
        // Counted for each quad and not for each load, of which there is one per thread.
        format.store(largestConstant, true);
        for (int left = quad.state.shading.samplesNeeded(quad.mask); left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            inputs.load(planes, quad, sample, schedule.inputsRead, values[sample]);
        }
        run(schedule, quad);
    }

    /** Runs the segment after the round that has just been answered. */
    void resume(ProgramSchedule schedule, Quad quad) {
        loadConstants(schedule, quad.state.shading.constants);
        Segment before = schedule.segments[quad.round - 1];
        int[] live = before.live();
        long[] kept = quad.registers(live.length);
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            for (int i = 0; i < live.length; i++) values[sample][live[i]] = kept[sample * live.length + i];
        }
        int answered = 0;
        for (Step step : before.reads()) {
            takeTexels(step, textureOf(step, quad) == null ? null : quad.request(answered++), quad);
        }
        run(schedule, quad);
    }

    private void loadConstants(ProgramSchedule schedule, long[] constants) {
        if (constants == loadedConstants && values[0].length >= schedule.valueCount) return;
        loadedConstants = constants;
        largestConstant = 0;
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            if (values[sample].length < schedule.valueCount) values[sample] = new long[schedule.valueCount];
            values[sample][ProgramSchedule.ONE] = format.one;
        }
        for (int i = 0; i < constants.length; i++) {
            long constant = format.widen(constants[i], HostFormat.WIDE_BITS);
            largestConstant = Math.max(largestConstant, Math.abs(constant));
            for (long[] file : values) {
                file[ProgramSchedule.FIRST_REGISTER + 4 * Program.FIRST_CONSTANT + i] = format.store(constant, false);
            }
        }
    }

    private void run(ProgramSchedule schedule, Quad quad) {
        Segment segment = schedule.segments[quad.round];
        for (Step step : segment.arithmetic()) compute(step, quad);
        quad.firstRead = 0;
        quad.readCount = 0;
        if (segment.reads().length == 0) {
            output(schedule.outputs, quad);
            return;
        }
        for (Step step : segment.reads()) request(step, quad);
        int[] live = segment.live();
        long[] kept = quad.registers(live.length);
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            for (int i = 0; i < live.length; i++) kept[sample * live.length + i] = values[sample][live[i]];
        }
    }

    private void compute(Step step, Quad quad) {
        Opcode opcode = step.instruction().opcode();
        for (int left = quad.state.shading.samplesNeeded(quad.mask); left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            read(step, 0, sample, alu.a);
            if (opcode.sources() > 1) read(step, 1, sample, alu.b);
            if (opcode.sources() > 2) read(step, 2, sample, alu.c);
            if (opcode != Opcode.KIL) {
                alu.execute(opcode);
                write(step, quad, sample);
            } else if ((alu.a[0] | alu.a[1] | alu.a[2] | alu.a[3]) < 0) {
                quad.mask &= ~(1 << sample);
            }
        }
    }

    private static @Nullable BoundTexture textureOf(Step step, Quad quad) {
        return quad.state.shading.boundTo(
                Objects.requireNonNull(step.instruction().texture()).unit());
    }

    private void request(Step step, Quad quad) {
        BoundTexture texture = textureOf(step, quad);
        if (texture == null) return;
        Shading shading = quad.state.shading;
        TextureRead read = quad.request(quad.readCount++);
        Opcode opcode = step.instruction().opcode();
        int samples = shading.samplesNeeded(quad.mask);
        for (int left = samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            read(step, 0, sample, alu.a);
            boolean projects = opcode == Opcode.TXP && texture.target != TextureTarget.CUBE_MAP;
            read.s[sample] = coordinate(0, projects, sample, quad.mask);
            read.t[sample] = coordinate(1, projects, sample, quad.mask);
            read.r[sample] = coordinate(2, projects, sample, quad.mask);
            long added = opcode == Opcode.TXB ? alu.a[3] >> (format.fraction - Detail.FRACTION_BITS) : 0;
            bias[sample] = (int) Bits.clamp(added, -MAX_BIAS, MAX_BIAS);
        }
        // A sample that only helps to find a level of detail needs no texel in the last round.
        requests.finish(read, texture, quad.round + 1 < shading.rounds ? samples : quad.mask, bias);
    }

    private long coordinate(int component, boolean projects, int sample, int mask) {
        long value = projects ? alu.divide(alu.a[component], alu.a[3]) : alu.a[component];
        return requests.fit(format.narrow(value, precision.texcoordFraction), sample, mask);
    }

    private void takeTexels(Step step, @Nullable TextureRead read, Quad quad) {
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            int texel = read == null ? OPAQUE_BLACK : read.texels[sample];
            alu.set(fromByte(texel >> 16), fromByte(texel >> 8), fromByte(texel), fromByte(texel >> 24));
            write(step, quad, sample);
        }
    }

    private long fromByte(int channel) {
        return (((long) (channel & 0xFF) << format.fraction) + 127) / 255;
    }

    private void read(Step step, int operand, int sample, long[] into) {
        int negated = step.instruction().sources().get(operand).negateMask();
        for (int i = 0; i < 4; i++) {
            long value = values[sample][step.operands()[4 * operand + i]];
            into[i] = (negated >> i & 1) != 0 ? -value : value;
        }
    }

    private void write(Step step, Quad quad, int sample) {
        Instruction instruction = step.instruction();
        boolean shows = (quad.mask >> sample & 1) != 0;
        for (int left = instruction.writeMask(); left != 0; left &= left - 1) {
            int i = Integer.numberOfTrailingZeros(left);
            long value = instruction.saturate() ? Bits.clamp(alu.result[i], 0, format.one) : alu.result[i];
            values[sample][step.result() + i] = format.store(value, shows);
        }
    }

    private void output(int[] outputs, Quad quad) {
        for (int left = quad.mask; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            long[] file = values[sample];
            for (int i = 0; i < 4; i++) {
                color[i] = (int)
                        format.narrow(255 * Bits.clamp(file[outputs[i]], 0, format.one), precision.attributeFraction);
            }
            quad.color[sample] = finisher.finish(color, quad, sample);
            if (!quad.state.shading.writesDepth) continue;
            long depth = Bits.clamp(file[outputs[4]], 0, format.one);
            quad.depth[sample] = precision.narrowDepth(format.narrow(depth, Precision.VERTEX_DEPTH_FRACTION));
        }
    }
}

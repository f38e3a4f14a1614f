package rastersim.datapath.fragment;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rastersim.command.Comparison;
import rastersim.command.FragmentState;
import rastersim.command.Program;
import rastersim.command.Program.Instruction;
import rastersim.command.Program.Opcode;
import rastersim.command.Texture;
import rastersim.command.fragment.Combiner;
import rastersim.command.fragment.Fog;
import rastersim.command.fragment.TextureStep;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.texture.BoundTexture;
import rastersim.datapath.texture.RewrittenImages;
import rastersim.fixed.Bits;

/**
 * How a draw's quads are shaded, decoded once. Shading is cut into segments, and between each two is a round of texture
 * reads: as many as there are units, of those that do not depend on each other.
 */
public final class Shading {
    /** Whether shading can drop a fragment. */
    public final boolean discards;

    public final boolean writesDepth;

    /** 0 when no texture is read. */
    public final int rounds;

    /** The most of {@link #liveRegisters} over the rounds. */
    public final int registers;

    public final List<Texture> textures;

    final BoundTexture[] bound;
    final Combiners.Stage[] stages;
    final @Nullable ProgramSchedule schedule;
    final long[] constants;
    final boolean colorSum;
    final @Nullable Fog fog;

    /** In the attribute format. */
    final int @Nullable [] fogColor;

    /** Whether the colour is the interpolated one, times a texel at most. */
    final boolean onlyModulates;

    private final int units;
    private final boolean needsDetail;
    private final int[] instructions;

    Shading(
            FragmentState state,
            @Nullable ProgramSchedule schedule,
            int units,
            Precision precision,
            RewrittenImages images) {
        this.schedule = schedule;
        this.units = units;
        List<TextureStep> steps = state.textures();
        bound = steps.stream()
                .map(step -> new BoundTexture(step.unit(), step.sampler(), images))
                .toArray(BoundTexture[]::new);
        textures = Stream.of(bound).map(texture -> texture.texture).toList();
        needsDetail = Stream.of(bound).anyMatch(texture -> texture.needsDetail);
        stages = IntStream.range(0, steps.size())
                .mapToObj(i -> Combiners.Stage.of(steps, i, precision))
                .toArray(Combiners.Stage[]::new);
        colorSum = state.colorSum();
        fog = state.fog();
        fogColor = fog == null ? null : precision.narrowColor(fog.color());
        onlyModulates = schedule == null
                && !colorSum
                && fog == null
                && steps.size() <= 1
                && steps.stream()
                        .allMatch(step -> step.rgb().equals(Combiner.MODULATE)
                                && step.alpha().equals(Combiner.MODULATE));

        Program program = state.program();
        List<Instruction> code = program == null ? List.of() : program.instructions();
        constants = program == null ? new long[0] : program.constants();
        discards = state.alpha().function() != Comparison.ALWAYS
                || code.stream().anyMatch(step -> step.opcode() == Opcode.KIL);
        writesDepth = code.stream()
                .anyMatch(step -> step.destination() == Program.OUT_DEPTH && (step.writeMask() & 0b100) != 0);
        rounds = schedule == null ? Bits.divideUp(bound.length, units) : schedule.segments.length - 1;
        registers = IntStream.range(0, rounds).map(this::liveRegisters).max().orElse(0);
        instructions =
                IntStream.rangeClosed(0, rounds).map(this::countInstructions).toArray();
    }

    /** The reads of a round. */
    public int reads(int round) {
        return schedule == null
                ? Math.min(units, bound.length - round * units)
                : schedule.segments[round].reads().length;
    }

    /** What each fragment executes in a segment, at least 1. Segment 0 comes before the first round. */
    public int instructions(int segment) {
        return instructions[segment];
    }

    /**
     * The fixed function takes one to interpolate, one to start each further pass, and one for each combiner and for
     * fog.
     */
    private int countInstructions(int segment) {
        int fogMix = segment == rounds && fog != null ? 1 : 0;
        if (schedule == null) return (segment == rounds ? Math.max(1, stages.length) : 1) + fogMix;
        ProgramSchedule.Segment steps = schedule.segments[segment];
        return Math.max(1, steps.arithmetic().length + steps.reads().length + fogMix);
    }

    /**
     * The registers of four values that wait out a round: a program's own, or the requests and texels of other passes.
     */
    public int liveRegisters(int round) {
        return schedule == null
                ? bound.length - reads(round)
                : Bits.divideUp(schedule.segments[round].live().length, 4);
    }

    /** The samples that are computed: all four where their differences choose a mipmap level. */
    int samplesNeeded(int mask) {
        return needsDetail ? Quad.ALL : mask;
    }

    @Nullable
    BoundTexture boundTo(int unit) {
        for (BoundTexture texture : bound) {
            if (texture.unit == unit) return texture;
        }
        return null;
    }
}

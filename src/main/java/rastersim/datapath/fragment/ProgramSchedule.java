package rastersim.datapath.fragment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rastersim.command.Program;
import rastersim.command.Program.Instruction;
import rastersim.command.Program.Source;

/**
 * A fragment program cut into segments, with a round of texture reads after each but the last. Every result gets a
 * value of its own, so a read waits only for what its coordinates truly depend on, and not for a register's name.
 */
final class ProgramSchedule {
    // Values are numbered: these two, the components of the inputs, outputs and constants, and then the results.
    static final int ZERO = 0;
    static final int ONE = 1;
    static final int FIRST_REGISTER = 2;

    /** An instruction on values: four for each operand, and four in a row for the result. */
    record Step(Instruction instruction, int[] operands, int result) {}

    /**
     * What runs between two rounds.
     *
     * @param reads the round that follows; empty for the last segment
     * @param live the values that must outlast that round
     */
    record Segment(Step[] arithmetic, Step[] reads, int[] live) {}

    final Segment[] segments;
    final int valueCount;
    final long inputsRead;

    /** The values of the colour's four components, and of the depth. */
    final int[] outputs = new int[5];

    private final List<Step> steps = new ArrayList<>();
    private final int firstResult;

    /** The segment of each step; a read's is the one that makes its request. */
    private final int[] place;

    ProgramSchedule(Program program, int units) {
        firstResult = FIRST_REGISTER + 4 * Program.FIRST_CONSTANT + program.constants().length;
        inputsRead = program.inputsRead();
        rename(program);
        valueCount = firstResult + 4 * steps.size();
        place = new int[steps.size()];
        int rounds = placeEarly(units);
        placeInOrder(rounds);
        int[] lastUse = lastUses(rounds);
        segments = new Segment[rounds + 1];
        for (int i = 0; i <= rounds; i++) {
            segments[i] = new Segment(stepsOf(i, false), stepsOf(i, true), liveAfter(i, lastUse));
        }
    }

    /** What a program reads before writing it is 0. */
    private void rename(Program program) {
        int[] values = new int[4 * program.registerCount()];
        for (int i = 0; i < firstResult - FIRST_REGISTER; i++) {
            if (i < 4 * Program.FIRST_OUTPUT || i >= 4 * Program.FIRST_CONSTANT) values[i] = FIRST_REGISTER + i;
        }
        for (Instruction instruction : program.instructions()) {
            int result = firstResult + 4 * steps.size();
            steps.add(new Step(instruction, operands(instruction, values), result));
            for (int i = 0; i < 4; i++) {
                if ((instruction.writeMask() >> i & 1) != 0) values[4 * instruction.destination() + i] = result + i;
            }
        }
        System.arraycopy(values, 4 * Program.OUT_COLOR, outputs, 0, 4);
        outputs[4] = values[4 * Program.OUT_DEPTH + 2];
    }

    private static int[] operands(Instruction instruction, int[] values) {
        int[] operands = new int[4 * instruction.sources().size()];
        for (int i = 0; i < operands.length; i++) {
            if ((instruction.componentsUsed(i / 4) >> (i % 4) & 1) == 0) continue;
            Source source = instruction.sources().get(i / 4);
            int selector = source.swizzle()[i % 4];
            operands[i] = selector < Program.SELECT_ZERO
                    ? values[4 * source.register() + selector]
                    : selector == Program.SELECT_ONE ? ONE : ZERO;
        }
        return operands;
    }

    /** Puts each step in the first segment that has its operands and, for a read, a free unit. Returns the rounds. */
    private int placeEarly(int units) {
        int[] taken = new int[steps.size() + 1];
        int rounds = 0;
        for (int i = 0; i < place.length; i++) {
            for (int value : steps.get(i).operands()) place[i] = Math.max(place[i], readyIn(value));
            if (!isRead(i)) continue;
            while (taken[place[i]] == units) place[i]++;
            taken[place[i]]++;
            rounds = Math.max(rounds, place[i] + 1);
        }
        return rounds;
    }

    /** Moves arithmetic back behind the reads that it was written after, unless one needs it: fewer values wait so. */
    private void placeInOrder(int rounds) {
        int[] written = new int[place.length];
        for (int i = 1; i < place.length; i++) {
            written[i] = Math.max(written[i - 1], isRead(i - 1) ? place[i - 1] + 1 : 0);
        }
        int[] neededBy = new int[place.length];
        Arrays.fill(neededBy, rounds);
        for (int i = place.length - 1; i >= 0; i--) {
            if (!isRead(i)) place[i] = Math.min(neededBy[i], Math.max(place[i], written[i]));
            for (int value : steps.get(i).operands()) {
                if (value >= firstResult) neededBy[stepOf(value)] = Math.min(neededBy[stepOf(value)], place[i]);
            }
        }
    }

    private int[] lastUses(int rounds) {
        int[] lastUse = new int[valueCount];
        for (int i = 0; i < place.length; i++) {
            for (int value : steps.get(i).operands()) lastUse[value] = Math.max(lastUse[value], place[i]);
        }
        for (int value : outputs) lastUse[value] = rounds;
        return lastUse;
    }

    private int[] liveAfter(int segment, int[] lastUse) {
        return IntStream.range(FIRST_REGISTER, valueCount)
                .filter(value -> value < FIRST_REGISTER + 4 * Program.FIRST_OUTPUT || value >= firstResult)
                .filter(value -> readyIn(value) <= segment && lastUse[value] > segment)
                .toArray();
    }

    private Step[] stepsOf(int segment, boolean reads) {
        return IntStream.range(0, place.length)
                .filter(i -> place[i] == segment && isRead(i) == reads)
                .mapToObj(steps::get)
                .toArray(Step[]::new);
    }

    /** The first segment that can use a value. */
    private int readyIn(int value) {
        if (value < firstResult) return 0;
        return place[stepOf(value)] + (isRead(stepOf(value)) ? 1 : 0);
    }

    private int stepOf(int value) {
        return (value - firstResult) / 4;
    }

    private boolean isRead(int step) {
        return steps.get(step).instruction().texture() != null;
    }
}

package rastersim.export.trace.vcd;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.export.trace.file.TextFile;
import rastersim.export.trace.file.TraceFolder;
import rastersim.export.trace.watch.Changes;
import rastersim.export.trace.watch.Wires;
import rastersim.fixed.Bits;

/** {@code trace.vcd}: a scope for each stage and each FIFO. One unit of time is one cycle. */
public final class VcdFile implements Wires.Reader {
    private static final Activity[] ACTIVITIES = Activity.values();
    private static final int FIRST_CODE = '!';
    private static final int CODES = '~' - FIRST_CODE + 1;

    private final Wires wires;
    private final TextFile file;
    private final List<Variable> variables = new ArrayList<>();
    private final Changes changes;
    private long time = -1;

    private record Variable(String code, int bits) {}

    public VcdFile(Wires wires, TraceFolder folder) {
        this.wires = wires;
        file = folder.stream("trace.vcd");
        String states = Stream.of(ACTIVITIES)
                .map(activity -> activity.ordinal() + " " + activity.label())
                .collect(Collectors.joining(", "));
        file.line("$version rastersim $end");
        file.line("$comment 1 ns is one cycle. state: " + states + " $end");
        file.line("$timescale 1ns $end");
        scope("rastersim", () -> {
            scope("stages", () -> wires.stages.forEach(stage -> scope(stage.name(), this::declareStage)));
            scope("fifos", () -> wires.fifos.forEach(fifo -> scope(fifo.name(), () -> declareFifo(fifo))));
        });
        file.line("$enddefinitions $end");
        changes = new Changes(variables.size());
    }

    private void scope(String name, Runnable content) {
        file.line("$scope module " + name + " $end");
        content.run();
        file.line("$upscope $end");
    }

    private void declareStage() {
        declare("state", Bits.toCount(ACTIVITIES.length));
        for (Activity activity : ACTIVITIES) declare(activity.label(), 1);
    }

    private void declareFifo(Fifo<?> fifo) {
        declare("occupancy", Bits.length(fifo.depth()));
        for (String name : List.of("valid", "ready", "push", "pop")) declare(name, 1);
    }

    private void declare(String name, int bits) {
        int index = variables.size();
        String code = (char) (FIRST_CODE + index % CODES) + (index < CODES ? "" : "" + index / CODES);
        variables.add(new Variable(code, bits));
        String indices = bits == 1 ? "" : " [" + (bits - 1) + ":0]";
        file.line("$var wire " + bits + " " + code + " " + name + indices + " $end");
    }

    /** Goes through the variables in the order of their declaration. */
    @Override
    public void sample(long cycle) {
        boolean first = time < 0;
        if (first) stamp(cycle).line("$dumpvars");
        int variable = 0;
        for (Activity activity : wires.activity) {
            set(cycle, variable++, activity.ordinal());
            for (Activity each : ACTIVITIES) set(cycle, variable++, each == activity ? 1 : 0);
        }
        for (int fifo = 0; fifo < wires.occupancy.length; fifo++) {
            int occupancy = wires.occupancy[fifo];
            set(cycle, variable++, occupancy);
            set(cycle, variable++, occupancy > 0 ? 1 : 0);
            set(cycle, variable++, occupancy < wires.fifos.get(fifo).depth() ? 1 : 0);
            set(cycle, variable++, wires.push[fifo] ? 1 : 0);
            set(cycle, variable++, wires.pop[fifo] ? 1 : 0);
        }
        if (first) file.line("$end");
    }

    @Override
    public void end(long cycle) {
        stamp(cycle);
    }

    private void set(long cycle, int index, int value) {
        if (!changes.update(index, value)) return;
        if (cycle != time) stamp(cycle);
        Variable variable = variables.get(index);
        if (variable.bits() == 1) file.append(value);
        else file.append('b').append(Integer.toBinaryString(value)).append(' ');
        file.line(variable.code());
    }

    private TextFile stamp(long cycle) {
        time = cycle;
        return file.append('#').append(cycle).append('\n');
    }
}

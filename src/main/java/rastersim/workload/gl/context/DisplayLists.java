package rastersim.workload.gl.context;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.input.BadInputException;
import rastersim.workload.gl.call.GlError;

/** Makes and runs display lists. */
public final class DisplayLists {
    private static final int MAX_NESTING = 64;

    /** The most commands that one call may run. Lists that call themselves twice would otherwise never end. */
    private static final int MAX_STEPS = 1 << 24;

    /** What {@code glCallLists} adds to each name. */
    public int base;

    private final Context gl;
    private @Nullable List<Step> open;
    private int name;
    private boolean executing;
    private int nesting;
    private int steps;

    DisplayLists(Context gl) {
        this.gl = gl;
    }

    /** Whether what is submitted is kept, and so must be read out of the program's memory now. */
    public boolean isCompiling() {
        return open != null;
    }

    /** Runs a command, or adds it to the list that is being made, or both. */
    public void submit(Step step) {
        if (open != null) open.add(step);
        if (open == null || executing) step.run(gl);
    }

    public void begin(int newName, boolean alsoExecute) {
        GlError.require(open == null, "within another list");
        GlError.require(newName != 0, "with the name 0");
        open = new ArrayList<>();
        name = newName;
        executing = alsoExecute;
    }

    public void end() {
        if (open == null) throw new GlError("without glNewList");
        gl.shared.lists.put(Integer.toUnsignedLong(name), StoredDraw.replaceRuns(open));
        open = null;
    }

    /** A name that stands for no list does nothing, and an error ends only the command that makes it. */
    public void call(int list) {
        List<Step> commands = gl.shared.lists.get(Integer.toUnsignedLong(list));
        if (commands == null || nesting == MAX_NESTING) return;
        steps = commands.size() + (nesting++ == 0 ? 0 : steps);
        if (steps > MAX_STEPS) {
            throw new BadInputException("its display lists run over " + MAX_STEPS + " commands, which is the limit");
        }
        for (Step command : commands) {
            try {
                command.run(gl);
            } catch (GlError e) {
                gl.device.ignore("a command in a display list, " + e.getMessage());
            }
        }
        nesting--;
    }
}

package rastersim.datapath.fragment;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.command.FragmentState;
import rastersim.command.Program;
import rastersim.command.Program.Instruction;
import rastersim.config.Config;
import rastersim.config.TextureSettings;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.texture.RewrittenImages;

/** Decodes the shading of a workload's draws, which mostly repeat the state before and use few programs. */
public final class ShadingDecoder {
    private static final int MAX_SCHEDULES = 64;

    private final Precision precision;
    private final RewrittenImages images;
    private final int units;
    private final IdentityHashMap<List<Instruction>, ProgramSchedule> schedules = new IdentityHashMap<>();
    private @Nullable FragmentState lastState;
    private @Nullable Shading last;

    public ShadingDecoder(Config config, Precision precision, Framebuffer target) {
        this.precision = precision;
        images = target.images;
        units = config.get(TextureSettings.UNITS);
    }

    @SuppressWarnings("ReferenceEquality") // Only saves work when it is the very same state.
    public Shading decode(FragmentState state) {
        if (last == null || state != lastState) {
            Program program = state.program();
            last = new Shading(state, program == null ? null : schedule(program), units, precision, images);
            lastState = state;
        }
        return last;
    }

    private ProgramSchedule schedule(Program program) {
        if (schedules.size() == MAX_SCHEDULES) schedules.clear();
        return schedules.computeIfAbsent(program.instructions(), code -> new ProgramSchedule(program, units));
    }
}

package rastersim.pipeline.netlist;

import java.util.List;
import java.util.Optional;

/**
 * One stage of a design.
 *
 * @param name its row in {@code stages.csv}
 * @param kind the name that it shares with its copies in other back ends
 * @param backEnd counted from 0, or {@link #SHARED}
 * @param settings those that it read, its main rate first among the rates
 */
public record Block(String name, String kind, int backEnd, Role role, List<SettingUse> settings) {
    public static final int SHARED = -1;

    /** What a stage is for. */
    public enum Role {
        /** Primitives or their quads pass through it. */
        WORK,
        /** It moves whole buffers and textures, while the work waits. */
        TRANSFER,
        /** It shows the last frame, and no work waits for it. */
        DISPLAY,
        /** It serves the others' requests. */
        MEMORY
    }

    /** The setting that sets how fast it works. */
    public Optional<SettingUse> rate() {
        return settings.stream().filter(SettingUse::isRate).findFirst();
    }
}

package rastersim.pipeline.netlist;

import rastersim.config.Setting;

/**
 * One FIFO of a design, between two stages that are given by name.
 *
 * @param name its row in {@code fifos.csv}
 * @param backEnd counted from 0, or {@link Block#SHARED}
 */
public record Link(
        String name,
        int backEnd,
        String writer,
        String reader,
        Setting<Integer> depthSetting,
        int depth,
        int widthBits) {
    /** The name that it shares with its copies in other back ends. */
    public String kind() {
        return depthSetting.name();
    }
}

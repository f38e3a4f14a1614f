package rastersim.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The settings of a DRAM device and its controller. Those of the device follow {@code dram.part} until given. */
public final class DramSettings {
    static final SettingList DECLARED = new SettingList();

    /** By key, a value for each {@link Part}. */
    private static final Map<String, List<Integer>> OF_PARTS = new HashMap<>();

    /**
     * Each is one chip, 16 bits wide. The SDR parts are 256 Mbit of speed grade -75, with the data sheet's nanoseconds
     * rounded up to clocks. The DDR3 part is 4 Gbit, 11-11-11.
     */
    public enum Part {
        SDR_100,
        SDR_133,
        DDR3_1600
    }

    public static final Setting<Part> PART = DECLARED.choice(
            "dram.part", Part.DDR3_1600, "The device; it gives each of its figures that has no key of its own");
    public static final Setting<Integer> MHZ =
            range("mhz", List.of(100, 133, 800), 1, 10_000, "MHz", "The DRAM's own clock; timings count its clocks");
    public static final Setting<Integer> DATA_RATE =
            powerOfTwo("data_rate", List.of(1, 1, 2), 1, 2, "per clock", "Transfers on the data bus");
    public static final Setting<Integer> BUS_BITS =
            powerOfTwo("bus_bits", List.of(16, 16, 16), 8, 128, "bits", "Width of the data bus");
    public static final Setting<Integer> BURST_LENGTH =
            powerOfTwo("burst_length", List.of(8, 8, 8), 1, 16, "transfers", "Moved by one read or write command");
    public static final Setting<Integer> BANKS =
            powerOfTwo("banks", List.of(4, 4, 8), 1, 32, "banks", "Each has one row open at most");
    public static final Setting<Integer> ROW_BYTES = powerOfTwo(
            "row_bytes", List.of(1024, 1024, 2048), 256, 16_384, "bytes", "One row of one bank, over the whole bus");
    public static final Setting<Integer> CL =
            clocks("cl", List.of(2, 3, 11), 1, "From a read command to its first data");
    public static final Setting<Integer> CWL =
            clocks("cwl", List.of(0, 0, 8), 0, "From a write command to its first data");
    public static final Setting<Integer> T_RCD =
            clocks("t_rcd", List.of(2, 3, 11), 1, "From activating a row to reading or writing it");
    public static final Setting<Integer> T_RP =
            clocks("t_rp", List.of(2, 3, 11), 1, "From a precharge to the bank's next activate");
    public static final Setting<Integer> T_RAS =
            clocks("t_ras", List.of(5, 6, 28), 1, "From activating a row to precharging it");
    public static final Setting<Integer> T_RRD =
            clocks("t_rrd", List.of(2, 2, 5), 1, "Between activates of different banks");
    public static final Setting<Integer> T_FAW =
            clocks("t_faw", List.of(0, 0, 32), 0, "A window that holds at most four activates");
    public static final Setting<Integer> T_CCD =
            clocks("t_ccd", List.of(1, 1, 4), 1, "Between reads or writes, if a burst is shorter");
    public static final Setting<Integer> T_RTP =
            clocks("t_rtp", List.of(1, 1, 6), 1, "From a read's last fetch from the row to a precharge");
    public static final Setting<Integer> T_WR =
            clocks("t_wr", List.of(2, 2, 12), 1, "From a write's last data to a precharge");
    public static final Setting<Integer> T_WTR =
            clocks("t_wtr", List.of(1, 1, 6), 1, "From a write's last data to a read command");
    public static final Setting<Integer> TURNAROUND =
            clocks("turnaround", List.of(1, 1, 1), 0, "The bus rests between a read's data and a write's");
    public static final Setting<Integer> T_RFC =
            range("t_rfc", List.of(7, 9, 208), 1, 10_000, "clocks", "From a refresh to the next activate");
    public static final Setting<Integer> T_REFI =
            range("t_refi", List.of(781, 1039, 6240), 16, 100_000_000, "clocks", "Between refreshes");
    public static final Setting<Integer> QUEUE =
            DECLARED.range("dram.queue", 32, 1, 1024, "bursts", "The controller's queue, which all banks share");
    public static final Setting<Integer> BANK_QUEUE =
            DECLARED.range("dram.bank_queue", 8, 1, 64, "bursts", "Each bank's queue, in which a row hit may go first");
    public static final Setting<Integer> ROW_HIT_LIMIT = DECLARED.range(
            "dram.row_hit_limit", 4, 1, 1024, "bursts", "After these, a row may be closed though more hits wait");
    public static final Setting<Boolean> REORDER =
            DECLARED.flag("dram.reorder", "Serve bursts out of order; otherwise one at a time, as they came");
    public static final Setting<Boolean> OPEN_ROWS =
            DECLARED.flag("dram.open_rows", "Leave a row open after a burst; otherwise precharge it at once");

    private DramSettings() {}

    /** Whether the setting is a figure of the device. */
    public static boolean followsPart(Setting<?> setting) {
        return OF_PARTS.containsKey(setting.key());
    }

    static int valueIn(Part part, Setting<?> setting) {
        return figure(part, Objects.requireNonNull(OF_PARTS.get(setting.key())));
    }

    private static Setting<Integer> clocks(String name, List<Integer> ofParts, int min, String meaning) {
        return range(name, ofParts, min, 255, "clocks", meaning);
    }

    private static Setting<Integer> range(
            String name, List<Integer> ofParts, int min, int max, String unit, String meaning) {
        OF_PARTS.put("dram." + name, ofParts);
        return DECLARED.range("dram." + name, figure(PART.defaultValue(), ofParts), min, max, unit, meaning);
    }

    private static Setting<Integer> powerOfTwo(
            String name, List<Integer> ofParts, int min, int max, String unit, String meaning) {
        OF_PARTS.put("dram." + name, ofParts);
        List<Integer> values =
                Stream.iterate(min, value -> value <= max, value -> 2 * value).toList();
        return DECLARED.oneOf("dram." + name, figure(PART.defaultValue(), ofParts), values, unit, meaning);
    }

    @SuppressWarnings("EnumOrdinal")
    private static int figure(Part part, List<Integer> ofParts) {
        return ofParts.get(part.ordinal());
    }
}

package rastersim.config;

/** The FPGA's block RAM, in which storage is counted too. The defaults are those of a 36 Kbit block. */
public final class StorageSettings {
    static final SettingList DECLARED = new SettingList();

    public static final Setting<Integer> BLOCK_BITS =
            DECLARED.range("storage.block_bits", 36_864, 1024, 1 << 24, "bits", "Size of a block RAM");
    public static final Setting<Integer> BLOCK_WIDTH = DECLARED.range(
            "storage.block_width",
            72,
            1,
            1024,
            "bits",
            "Its widest shape; each further one is half as wide and twice as deep");
    public static final Setting<Integer> BLOCK_MIN_WIDTH =
            DECLARED.range("storage.block_min_width", 1, 1, 1024, "bits", "No further shape is narrower than this");
    public static final Setting<Integer> REGISTER_BITS = DECLARED.range(
            "storage.register_bits",
            2048,
            0,
            1 << 24,
            "bits",
            "A memory of at most this size goes to registers, and takes no block");

    private StorageSettings() {}
}

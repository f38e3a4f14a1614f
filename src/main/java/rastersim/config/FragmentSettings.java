package rastersim.config;

/** What the fragment side of the design is able to do. A draw that needs more is refused. */
public final class FragmentSettings {
    static final SettingList DECLARED = new SettingList();

    public static final Setting<Integer> REGISTERS = DECLARED.range(
            "fragment.registers",
            256,
            0,
            65_536,
            "registers",
            "Hold four values of each fragment of a quad that waits for texels; plain texturing needs none");
    public static final Setting<Boolean> PROGRAMS = DECLARED.flag("fragment.programs", "Fragment programs can run");
    public static final ProgramSettings PROGRAM = new ProgramSettings(
            DECLARED.range(
                    "fragment.program_instructions", 4096, 1, 4096, "instructions", "The longest fragment program"),
            DECLARED.range(
                    "fragment.program_constants",
                    1024,
                    0,
                    1024,
                    "vectors",
                    "A fragment program's parameters and numbers"),
            DECLARED.range(
                    "fragment.program_temporaries", 256, 0, 256, "vectors", "A fragment program's TEMP registers"));
    public static final Setting<Boolean> FOG = DECLARED.flag("fragment.fog", "Fragments carry a fog factor");
    public static final Setting<Boolean> STENCIL =
            DECLARED.flag("depth_cache.stencil", "There is a stencil buffer of 8 bits, kept in the same way as depth");
    public static final Setting<Integer> COPY_BLOCKS = DECLARED.range(
            "rop.copy_blocks",
            8,
            0,
            256,
            "blocks",
            "Of texels on their way into a texture that is updated or copied to; 0 if none can be");

    private FragmentSettings() {}
}

package rastersim.config;

/** The sizes of the memories that a stage has for its programs. */
public record ProgramSettings(
        Setting<Integer> instructions, Setting<Integer> constants, Setting<Integer> temporaries) {}

package rastersim.command.mode;

/** How fog thickens with distance. */
public enum FogMode {
    LINEAR,
    EXP,
    EXP2
}

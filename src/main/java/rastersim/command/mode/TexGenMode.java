package rastersim.command.mode;

/** Where a generated texture coordinate comes from. */
public enum TexGenMode {
    EYE_LINEAR,
    OBJECT_LINEAR,
    SPHERE_MAP,
    NORMAL_MAP,
    REFLECTION_MAP
}

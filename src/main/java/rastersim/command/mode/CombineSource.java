package rastersim.command.mode;

/** Where a combiner's argument comes from. {@code TEXTURE} is the unit's own; a numbered one is that unit's. */
public enum CombineSource {
    TEXTURE,
    CONSTANT,
    PRIMARY_COLOR,
    PREVIOUS,
    TEXTURE0,
    TEXTURE1,
    TEXTURE2,
    TEXTURE3,
    TEXTURE4,
    TEXTURE5,
    TEXTURE6,
    TEXTURE7;

    /** Of a numbered texture. */
    public int unit() {
        return ordinal() - TEXTURE0.ordinal();
    }
}

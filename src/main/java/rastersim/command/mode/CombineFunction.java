package rastersim.command.mode;

/** What a texture combiner does with its arguments. */
public enum CombineFunction {
    REPLACE(1),
    MODULATE(2),
    ADD(2),
    ADD_SIGNED(2),
    INTERPOLATE(3),
    SUBTRACT(2),
    DOT3_RGB(2),
    DOT3_RGBA(2);

    private final int arguments;

    CombineFunction(int arguments) {
        this.arguments = arguments;
    }

    public int arguments() {
        return arguments;
    }
}

package rastersim.command.mode;

/** The part of its source that a combiner's argument takes. */
public enum CombineOperand {
    SRC_COLOR,
    ONE_MINUS_SRC_COLOR,
    SRC_ALPHA,
    ONE_MINUS_SRC_ALPHA
}

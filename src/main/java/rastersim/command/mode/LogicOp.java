package rastersim.command.mode;

/** Bits 0 to 3 of the ordinal give the result for the source and destination bits 11, 10, 01 and 00. */
public enum LogicOp {
    CLEAR,
    AND,
    AND_REVERSE,
    COPY,
    AND_INVERTED,
    NOOP,
    XOR,
    OR,
    NOR,
    EQUIV,
    INVERT,
    OR_REVERSE,
    COPY_INVERTED,
    OR_INVERTED,
    NAND,
    SET
}

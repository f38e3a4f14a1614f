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
    SET;

    public int apply(int source, int destination) {
        return (source & destination & row(0))
                | (source & ~destination & row(1))
                | (~source & destination & row(2))
                | (~source & ~destination & row(3));
    }

    private int row(int bit) {
        return -(ordinal() >> bit & 1);
    }
}

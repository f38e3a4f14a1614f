package rastersim.command;

/** A depth or alpha function. As in OpenGL, bits 0, 1 and 2 of the ordinal pass less, equal and greater. */
public enum Comparison {
    NEVER,
    LESS,
    EQUAL,
    LEQUAL,
    GREATER,
    NOTEQUAL,
    GEQUAL,
    ALWAYS;

    public boolean passes(long incoming, long stored) {
        return bit(incoming, stored) != 0;
    }

    /** 1 if it passes, else 0. */
    public int bit(long incoming, long stored) {
        return (ordinal() >> (Long.signum(incoming - stored) + 1)) & 1;
    }
}

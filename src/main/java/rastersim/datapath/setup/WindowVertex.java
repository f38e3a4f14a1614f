package rastersim.datapath.setup;

/** A vertex after the divide by w. Window y points down here, as in the image. */
final class WindowVertex {
    /** In samples, with {@link Precision#gridFraction} fraction bits. */
    long x;

    long y;

    /** Q0.30. */
    long depth;

    /** 1/w is this mantissa, of {@link Precision#inverseWBits} fraction bits, shifted down by the exponent. */
    long inverseW;

    int exponent;

    static WindowVertex[] three() {
        return new WindowVertex[] {new WindowVertex(), new WindowVertex(), new WindowVertex()};
    }
}

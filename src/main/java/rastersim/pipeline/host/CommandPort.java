package rastersim.pipeline.host;

import rastersim.config.FrontEndSettings;
import rastersim.fixed.Bits;
import rastersim.memory.Storage;
import rastersim.pipeline.part.Part;

/** The port from the host, which takes a word a cycle. A primitive is a header word and then its bits. */
public final class CommandPort {
    private final int wordBits;
    private final int givenBits;

    public CommandPort(Part part) {
        wordBits = part.lanes(FrontEndSettings.PORT_BITS);
        givenBits = part.chip().get(FrontEndSettings.TRIANGLE_BITS);
        part.holds(Storage.Kind.REGISTERS, 1, wordBits);
    }

    /** For a primitive that has that many bits in the model's own format. */
    public int words(int ownBits) {
        return 1 + Bits.divideUp(givenBits > 0 ? givenBits : ownBits, wordBits);
    }
}

package rastersim.datapath;

import rastersim.config.Choices.ColorFormat;
import rastersim.fixed.Rounding;

/** What is left of a colour once it has been stored in a format and read back. Both are 0xAARRGGBB. */
public final class StoredColor {
    private final boolean whole;

    /** For each channel, what each of its 256 values comes back as. */
    private final int[] table = new int[4 << Byte.SIZE];

    public StoredColor(ColorFormat format, Rounding rounding) {
        whole = format == ColorFormat.RGBA8888;
        for (int i = 0; i < table.length; i++) {
            int shift = Byte.SIZE * (i >> Byte.SIZE);
            table[i] = coarsen(i & 0xFF, format.width(shift), rounding) << shift;
        }
    }

    /** The bits that are kept repeat to fill the byte. An alpha that is not stored reads as 255. */
    private static int coarsen(int value, int bits, Rounding rounding) {
        if (bits == 0) return 0xFF;
        int kept = rounding == Rounding.NEAREST ? (value * ((1 << bits) - 1) + 127) / 255 : value >> (8 - bits);
        int widened = kept << (8 - bits);
        for (int filled = bits; filled < 8; filled *= 2) widened |= widened >> filled;
        return widened;
    }

    public int of(int argb) {
        return whole ? argb : lookUp(argb);
    }

    private int lookUp(int argb) {
        return table[argb & 0xFF]
                | table[0x100 | (argb >> 8 & 0xFF)]
                | table[0x200 | (argb >> 16 & 0xFF)]
                | table[0x300 | argb >>> 24];
    }
}

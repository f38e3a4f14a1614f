package rastersim.export.trace.file;

import java.util.Arrays;
import java.util.function.Consumer;
import rastersim.fixed.BitFields;
import rastersim.fixed.Bits;

/** Packs an item's fields into one word, the first at bit 0, and spells it for {@code $readmemh}. */
public final class HexWord implements BitFields {
    private final long[] limbs;
    private final int digits;
    private final Consumer<String> tooWide;
    private int position;

    /** @param tooWide gets the name of a field whose value does not fit it */
    public HexWord(int widthBits, Consumer<String> tooWide) {
        this.tooWide = tooWide;
        limbs = new long[widthBits / Long.SIZE + 2];
        digits = Bits.divideUp(widthBits, 4);
    }

    @Override
    public void add(String name, int bits, boolean signed, long value) {
        if (bits == 0) return;
        int unused = Long.SIZE - bits;
        long kept = value << unused >>> unused;
        if ((signed ? value << unused >> unused : kept) != value) tooWide.accept(name);
        int shift = position % Long.SIZE;
        limbs[position / Long.SIZE] |= kept << shift;
        if (shift != 0) limbs[position / Long.SIZE + 1] |= kept >>> (Long.SIZE - shift);
        position += bits;
    }

    /** Writes the word as a line, and starts the next. */
    public void moveTo(TextFile file) {
        for (int digit = digits - 1; digit >= 0; digit--) {
            file.append(Character.forDigit((int) (limbs[digit / 16] >>> (digit % 16 * 4)) & 15, 16));
        }
        file.append('\n');
        Arrays.fill(limbs, 0);
        position = 0;
    }
}

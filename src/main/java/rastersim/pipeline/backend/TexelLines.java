package rastersim.pipeline.backend;

import rastersim.command.Texture;
import rastersim.datapath.texture.TexelObserver;
import rastersim.memory.Address;
import rastersim.memory.LineList;

/** Lists the texture cache lines that a quad reads. A line is a square of texels, or twice as wide as high. */
final class TexelLines implements TexelObserver {

    private static final int LEVELS = 16;

    private final LineList lines = new LineList();
    private final int widthBits;
    private final int heightBits;

    /** The last block listed, as its level, row and column; neighbouring samples mostly repeat it. */
    private long lastBlock;

    TexelLines(int lineBytes, int bitsPerTexel) {
        int texelBits = Integer.numberOfTrailingZeros(lineBytes * Byte.SIZE / bitsPerTexel);
        heightBits = texelBits / 2;
        widthBits = texelBits - heightBits;
    }

    LineList lines() {
        return lines;
    }

    @Override
    public void read(Texture texture, int level, int layer, int column0, int column1, int row0, int row1) {
        int left = column0 >> widthBits;
        int right = column1 >> widthBits;
        int lower = row0 >> heightBits;
        int upper = row1 >> heightBits;
        long blocks = (long) level << 56 | (long) left << 42 | (long) right << 28 | (long) lower << 14 | upper;
        if (blocks == lastBlock && !lines.isEmpty()) return;
        lastBlock = blocks;
        int buffer = texture.id() * LEVELS + level;
        add(buffer, left, lower);
        if (right != left) add(buffer, right, lower);
        if (upper != lower) add(buffer, left, upper);
        if (right != left && upper != lower) add(buffer, right, upper);
    }

    private void add(int buffer, int column, int row) {
        lines.add(Address.of(buffer, Address.morton(column, row)));
    }
}

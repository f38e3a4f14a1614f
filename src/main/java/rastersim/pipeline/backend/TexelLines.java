package rastersim.pipeline.backend;

import rastersim.command.Size;
import rastersim.command.Texture;
import rastersim.command.TextureWrite;
import rastersim.config.Choices.ImageLayout;
import rastersim.datapath.Quad;
import rastersim.datapath.texture.TexelObserver;
import rastersim.fixed.Bits;
import rastersim.memory.Address;
import rastersim.memory.store.LineList;

/** Lists the lines of texture memory that a quad reads. A line is a block of texels, a run of them, or a single one. */
final class TexelLines implements TexelObserver {
    private static final int LEVELS = 16;
    private static final int FACES = 8;

    // A window of four by four blocks is a set of 16 bits, row by row.
    private static final int WINDOW = 4;
    private static final int WINDOW_BLOCKS = WINDOW * WINDOW;
    private static final int FIRST_COLUMN = 0x1111;
    private static final int FIRST_ROW = 0xF;

    private final LineList lines = new LineList();
    private final boolean tiled;
    private final int widthBits;
    private final int heightBits;

    // For a patch that starts in each column and in each row of a window's texels: the blocks that it can touch.
    private final char[] byColumn;
    private final char[] byRow;

    // The image that is being read: its first line, and the lines in a row of it.
    private long image;
    private int across;

    /** The last blocks listed; neighbouring samples mostly repeat them. */
    private long lastBlocks;

    /** A block is square, or twice as wide as high. */
    TexelLines(int texelsPerLine, ImageLayout layout) {
        tiled = layout == ImageLayout.TILED;
        int texelBits = Integer.numberOfTrailingZeros(texelsPerLine);
        heightBits = tiled ? texelBits / 2 : 0;
        widthBits = texelBits - heightBits;
        byColumn = blocksTouched(widthBits, FIRST_COLUMN, 1);
        byRow = blocksTouched(heightBits, FIRST_ROW, WINDOW);
    }

    private static char[] blocksTouched(int blockBits, int firstBlocks, int step) {
        char[] blocks = new char[(WINDOW << blockBits) - 1];
        for (int texel = 0; texel < blocks.length; texel++) {
            blocks[texel] = (char)
                    (firstBlocks << (step * (texel >> blockBits)) | firstBlocks << (step * ((texel + 1) >> blockBits)));
        }
        return blocks;
    }

    LineList lines() {
        return lines;
    }

    @Override
    public void open(Texture texture, int level, int layer) {
        image = image(texture.id(), level, layer);
        if (!tiled) {
            across = (int) Bits.shiftUp(Math.max(1, texture.levels().get(0).width() >> level), widthBits);
        }
        lastBlocks = -1;
    }

    @Override
    public void read(int column0, int column1, int row0, int row1) {
        int left = column0 >> widthBits;
        int right = column1 >> widthBits;
        int lower = row0 >> heightBits;
        int upper = row1 >> heightBits;
        long blocks = (long) left << 48 | (long) right << 32 | (long) lower << 16 | upper;
        if (blocks == lastBlocks) return;
        lastBlocks = blocks;
        list(left, right, lower, upper);
    }

    /** A quad's patches mostly lie close together, and then the host finds their blocks as sets. */
    @Override
    public void readPatches(int[] columns, int[] rows, int fractionBits) {
        int left = (columns[0] >> fractionBits >> widthBits) - 1;
        int lower = (rows[0] >> fractionBits >> heightBits) - 1;
        int firstColumn = left << widthBits;
        int firstRow = lower << heightBits;
        // For each sample, the blocks that it is the first to read.
        long fresh = 0;
        long seen = 0;
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            int column = (columns[sample] >> fractionBits) - firstColumn;
            int row = (rows[sample] >> fractionBits) - firstRow;
            if (column < 0 || column >= byColumn.length || row < 0 || row >= byRow.length) {
                readEach(columns, rows, fractionBits);
                return;
            }
            long blocks = byColumn[column] & byRow[row];
            fresh |= (blocks & ~seen) << (WINDOW_BLOCKS * sample);
            seen |= blocks;
        }
        for (; fresh != 0; fresh &= fresh - 1) {
            int block = Long.numberOfTrailingZeros(fresh) & (WINDOW_BLOCKS - 1);
            lines.add(image + line(left + block % WINDOW, lower + block / WINDOW, across));
        }
    }

    private void readEach(int[] columns, int[] rows, int fractionBits) {
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            int column = columns[sample] >> fractionBits;
            int row = rows[sample] >> fractionBits;
            read(column, column + 1, row, row + 1);
        }
    }

    private void list(int left, int right, int lower, int upper) {
        lines.add(image + line(left, lower, across));
        if (right != left) lines.add(image + line(right, lower, across));
        if (upper != lower) lines.add(image + line(left, upper, across));
        if (right != left && upper != lower) lines.add(image + line(right, upper, across));
    }

    /** A line's texels along a row, and along a column. */
    Size block() {
        return new Size(1 << widthBits, 1 << heightBits);
    }

    /** The line that holds one of the texels that a command writes. */
    long lineAt(TextureWrite write, int column, int row) {
        TextureWrite.Place place = write.place();
        return image(place.texture(), place.level(), place.layer())
                + line(column >> widthBits, row >> heightBits, (int)
                        Bits.shiftUp(write.target().width(), widthBits));
    }

    /** The first line of the next larger mipmap that such a texel is made from. */
    long lineAbove(TextureWrite write, int column, int row) {
        TextureWrite.Place place = write.place();
        return image(place.texture(), Math.max(0, place.level() - 1), place.layer())
                + line((2 * column) >> widthBits, (2 * row) >> heightBits, (int)
                        Bits.shiftUp(2L * write.target().width(), widthBits));
    }

    private static long image(int texture, int level, int layer) {
        return Address.of((layer % FACES << 28) + texture * LEVELS + level, (long) (layer / FACES) << 20);
    }

    private int line(int column, int row, int across) {
        return tiled ? Address.morton(column, row) : row * across + column;
    }
}

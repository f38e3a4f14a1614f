package rastersim.memory.store;

import java.util.function.LongUnaryOperator;
import rastersim.command.Size;
import rastersim.config.Choices.ImageLayout;
import rastersim.datapath.TileGrid;
import rastersim.fixed.Bits;
import rastersim.memory.Region;
import rastersim.memory.port.Placement;

/** How the samples of a colour or depth buffer lie in memory. */
public record BufferLayout(Region region, Size samples, TileGrid tiles, int sampleBits, ImageLayout order) {
    public int bytes(int count) {
        return Bits.divideUp(count * sampleBits, Byte.SIZE);
    }

    public long address(int x, int y) {
        int side = tiles.side();
        long index = order == ImageLayout.LINEAR
                ? (long) y * samples.width() + x
                : ((long) tiles.tileAt(x, y) * side + (y & (side - 1))) * side + (x & (side - 1));
        return region.at(index * sampleBits / Byte.SIZE);
    }

    /** A line is a tile, by its number. */
    public Placement ofTiles() {
        int side = tiles.side();
        LongUnaryOperator address =
                tile -> address((int) tile % tiles.columns() * side, (int) tile / tiles.columns() * side);
        return order == ImageLayout.TILED
                ? Placement.of(region, address)
                : new Placement(region, address, bytes(side), bytes(samples.width()));
    }

    /** A line is a quad or a single sample, by the offset of its first sample in the framebuffer. */
    public Placement ofQuads() {
        int stride = bytes(order == ImageLayout.TILED ? tiles.side() : samples.width());
        return new Placement(
                region,
                offset -> address((int) (offset % samples.width()), (int) (offset / samples.width())),
                bytes(2),
                stride);
    }
}

package rastersim.pipeline.backend;

import rastersim.command.Rect;
import rastersim.command.Size;
import rastersim.command.TextureWrite;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.Residence;
import rastersim.config.FramebufferSettings;
import rastersim.config.TextureSettings;
import rastersim.datapath.Box;
import rastersim.fixed.Bits;
import rastersim.memory.Region;
import rastersim.memory.store.BufferLayout;
import rastersim.pipeline.part.Chip;

/** Cuts a write to a texture into blocks, one for each line of texels that it touches, and says what each moves. */
final class WriteBlocks {
    private final Chip chip;
    private final TextureWrite write;
    private final TexelLines lines;
    private final int texelBytes;
    private final int lineBytes;
    private final Size side;
    private final Box area;
    private final int across;

    /** One transfer of a block. With no bytes there is none. */
    record Stretch(long address, int bytes) {}

    WriteBlocks(Chip chip, TextureWrite write) {
        this.chip = chip;
        this.write = write;
        texelBytes = chip.precision().texelFormat.bits() / Byte.SIZE;
        lineBytes = chip.get(BackEndSettings.TEXTURE_LINE_BYTES);
        lines = new TexelLines(lineBytes / texelBytes, chip.get(TextureSettings.LAYOUT));
        side = lines.block();
        Rect rect = write.area();
        area = new Box().set(rect.x(), rect.y(), rect.x() + rect.width(), rect.y() + rect.height());
        across = Bits.divideUp(area.right, side.width()) - area.left / side.width();
    }

    int count() {
        return across * (Bits.divideUp(area.bottom, side.height()) - area.top / side.height());
    }

    int texels(int block) {
        Box box = box(block);
        return box.width() * box.height();
    }

    Stretch destination(int block) {
        Box box = box(block);
        return new Stretch(
                Region.TEXTURE.line(lines.lineAt(write, box.left, box.top), lineBytes), texels(block) * texelBytes);
    }

    Stretch source(int block) {
        if (write.content() instanceof TextureWrite.FromFrame frame) return fromFrame(frame.pixels(), block);
        Stretch own = destination(block);
        if (write.content() instanceof TextureWrite.FromLevel mipmap) {
            int taps = mipmap.larger().texels().length / write.target().texels().length;
            return new Stretch(
                    Region.TEXTURE.line(lines.lineAbove(write, box(block).left, box(block).top), lineBytes),
                    Integer.highestOneBit(Math.min(taps, 8)) * own.bytes);
        }
        // The host leaves its texels at the end of the textures' memory.
        return new Stretch(Region.TEXTURE.at((long) (block - count()) * lineBytes), own.bytes);
    }

    /** All the samples of a pixel for each texel. */
    private Stretch fromFrame(Rect pixels, int block) {
        if (chip.get(FramebufferSettings.COLOR) == Residence.ON_CHIP) return new Stretch(0, 0);
        Size frame = chip.target().pixels();
        Box box = box(block);
        long x = Bits.clamp(
                pixels.x() + (long) (box.left - area.left) * pixels.width() / area.width(), 0, frame.width() - 1);
        long y = Bits.clamp(
                pixels.y() + (long) (box.bottom - 1 - area.top) * pixels.height() / area.height(),
                0,
                frame.height() - 1);
        int scale = chip.target().scale();
        BufferLayout layout = Buffer.COLOR.layout(chip);
        return new Stretch(
                layout.address((int) x * scale, (frame.height() - 1 - (int) y) * scale),
                layout.bytes(texels(block) * scale * scale));
    }

    /** In texels. */
    private Box box(int block) {
        int left = (area.left / side.width() + block % across) * side.width();
        int top = (area.top / side.height() + block / across) * side.height();
        return new Box()
                .set(left, top, left + side.width(), top + side.height())
                .intersect(area);
    }
}

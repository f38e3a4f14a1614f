package rastersim.datapath.texture;

import rastersim.command.Rect;
import rastersim.command.Size;
import rastersim.command.Texture.Level;
import rastersim.command.TextureWrite;
import rastersim.datapath.Channels;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.fixed.Rounding;

/** Carries out the commands that write to textures. */
public final class TextureWriter {
    private final Framebuffer frame;
    private final Rounding rounding;

    public TextureWriter(Framebuffer frame, Precision precision) {
        this.frame = frame;
        rounding = precision.rounding;
    }

    public void write(TextureWrite command) {
        Level target = command.target();
        Rect area = command.area();
        int[] image = frame.images.texels(target);
        for (int row = 0; row < area.height(); row++) {
            int at = (command.slice() * target.height() + area.y() + row) * target.width() + area.x();
            if (command.content() instanceof TextureWrite.FromFrame source) {
                copyRow(source, area, row, image, at);
            } else if (command.content() instanceof TextureWrite.FromLevel source) {
                halveRow(source.larger(), command, row, image, at);
            } else if (command.content() instanceof TextureWrite.FromHost source) {
                System.arraycopy(source.texels(), row * area.width(), image, at, area.width());
            }
        }
    }

    private void copyRow(TextureWrite.FromFrame source, Rect area, int row, int[] image, int at) {
        Rect from = source.pixels();
        Size size = frame.pixels();
        long y = from.y() + (2L * row + 1) * from.height() / (2L * area.height());
        if (y < 0 || y >= size.height()) return;
        for (int column = 0; column < area.width(); column++) {
            long x = from.x() + (2L * column + 1) * from.width() / (2L * area.width());
            if (x < 0 || x >= size.width()) continue;
            image[at + column] = source.format().keep(frame.pixel((int) x, size.height() - 1 - (int) y));
        }
    }

    private void halveRow(Level larger, TextureWrite command, int row, int[] image, int at) {
        int[] texels = frame.images.texels(larger);
        Rect area = command.area();
        for (int column = 0; column < area.width(); column++) {
            long sum = 0;
            for (int corner = 0; corner < 8; corner++) {
                int x = Math.min(2 * (area.x() + column) + (corner & 1), larger.width() - 1);
                int y = Math.min(2 * (area.y() + row) + (corner >> 1 & 1), larger.height() - 1);
                int z = Math.min(2 * command.slice() + (corner >> 2), larger.depth() - 1);
                sum += Channels.spread(texels[(z * larger.height() + y) * larger.width() + x]);
            }
            image[at + column] = Channels.pack(Channels.highBytes((sum + rounding.bias(3) * Channels.ONES) << 5));
        }
    }
}

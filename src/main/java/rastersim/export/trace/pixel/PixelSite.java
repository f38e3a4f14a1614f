package rastersim.export.trace.pixel;

import java.util.stream.IntStream;
import rastersim.command.Size;
import rastersim.datapath.Box;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Primitive;
import rastersim.datapath.Quad;
import rastersim.datapath.Vertex;
import rastersim.input.BadInputException;

/** Where a pixel's samples are: one sample of a quad, or with four samples all of one. */
final class PixelSite {
    private final Framebuffer target;

    /** The samples of the quad that holds the pixel. */
    final Box quad;

    /** The pixel's samples, as in a quad's mask. */
    final int mask;

    PixelSite(Pixel pixel, Framebuffer target) {
        this.target = target;
        int scale = target.scale();
        Size size = new Size(target.samples().width() / scale, target.samples().height() / scale);
        if (pixel.x() >= size.width() || pixel.y() >= size.height()) {
            throw new BadInputException("pixel " + pixel + " is outside the " + size + " frame, whose last is "
                    + new Pixel(size.width() - 1, size.height() - 1));
        }
        int left = pixel.x() * scale & ~1;
        int top = pixel.y() * scale & ~1;
        quad = new Box().set(left, top, left + 2, top + 2);
        mask = scale == 1 ? 1 << (pixel.x() % 2 + pixel.y() % 2 * 2) : Quad.ALL;
    }

    boolean isIn(Quad other) {
        return other.x == quad.left && other.y == quad.top;
    }

    /** The numbers of the pixel's samples that are in a mask. */
    int[] samples(int within) {
        return IntStream.range(0, Quad.SAMPLES)
                .filter(sample -> ((mask & within) >> sample & 1) != 0)
                .toArray();
    }

    int x(int sample) {
        return quad.left + (sample & 1);
    }

    int y(int sample) {
        return quad.top + (sample >> 1);
    }

    /** What starts a line about one sample; nothing if the pixel has no other. */
    String name(int sample) {
        return mask == Quad.ALL ? "sample " + sample + ": " : "";
    }

    long storedDepth(int sample) {
        return Integer.toUnsignedLong(target.depth[y(sample) * target.width + x(sample)]);
    }

    int storedStencil(int sample) {
        return target.stencil[y(sample) * target.width + x(sample)] & 0xFF;
    }

    int storedColor(int sample) {
        return target.color[y(sample) * target.width + x(sample)];
    }

    /** Whether a triangle in clip space lies over one of the samples, judged without snapping its vertices. */
    boolean isUnder(Primitive triangle) {
        Box viewport = triangle.state.viewport;
        for (int sample : samples(mask)) {
            if (!triangle.state.bounds.contains(x(sample), y(sample))) continue;
            double x = 2 * (x(sample) + 0.5 - viewport.left) / viewport.width() - 1;
            double y = 1 - 2 * (y(sample) + 0.5 - viewport.top) / viewport.height();
            int sides = 0;
            for (int corner = 0; corner < 3; corner++) {
                Vertex a = triangle.vertices[corner];
                Vertex b = triangle.vertices[(corner + 1) % 3];
                sides += (int) Math.signum((a.x - x * a.w) * (b.y - y * b.w) - (b.x - x * b.w) * (a.y - y * a.w));
            }
            if (Math.abs(sides) >= 2) return true;
        }
        return false;
    }
}

package rastersim.datapath.raster;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import rastersim.command.Size;
import rastersim.datapath.Box;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.fixed.Bits;

/**
 * Tests ever smaller squares, a step each, down to quads. A square that an edge rejects is left with all inside it;
 * one inside all edges gives its quads with no further test. Squares outside the shape's box are not visited.
 */
abstract class DescendingWalker implements Walker {
    private static final int QUAD = 2;

    /** The sides of the squares at each level, without the quads'. */
    private final int[] sides;

    /** The squares that are open, outermost first. */
    private final Level[] stack;

    private final Box area = new Box();
    private Shape shape = new Shape();
    private Box box = new Box();
    private int open;

    /** The part of an open square in the box, and which of its children is next. */
    private static final class Level {
        final Box area = new Box();
        boolean accepted;
        int side;
        int x;
        int y;
    }

    DescendingWalker(IntStream sides) {
        this.sides = sides.toArray();
        stack = Stream.generate(Level::new).limit(this.sides.length + 1L).toArray(Level[]::new);
    }

    @Override
    public final void start(Shape next, Box within) {
        shape = next;
        box = within;
        open = 0;
        descend(within, false);
    }

    @Override
    public final boolean isDone() {
        return open == 0;
    }

    @Override
    public final void locate(Box position) {
        Level level = stack[open - 1];
        position.set(level.x, level.y, level.x + level.side, level.y + level.side);
    }

    @Override
    public final boolean step(Quad quad) {
        Level level = stack[open - 1];
        int x = level.x;
        int y = level.y;
        advance(level);
        quad.mask = 0;
        if (level.side == QUAD) {
            quad.x = x;
            quad.y = y;
            quad.mask = level.accepted ? Coverage.inBox(box, x, y) : Coverage.mask(shape, box, x, y);
        } else {
            Coverage.Extent extent = Coverage.of(
                    shape, area.set(x, y, x + level.side, y + level.side).intersect(box));
            if (extent != Coverage.Extent.NONE) descend(area, extent == Coverage.Extent.ALL);
        }
        while (open > 0 && stack[open - 1].y >= stack[open - 1].area.bottom) open--;
        return quad.mask != 0;
    }

    private void descend(Box into, boolean accepted) {
        Level level = stack[open];
        level.area.set(into);
        level.accepted = accepted;
        level.side = accepted || open == sides.length ? QUAD : sides[open];
        level.x = into.left & -level.side;
        level.y = into.top & -level.side;
        open++;
    }

    private static void advance(Level level) {
        level.x += level.side;
        if (level.x < level.area.right) return;
        level.x = level.area.left & -level.side;
        level.y += level.side;
    }

    /** Tiles, then blocks of 4x4 samples. */
    static final class Hierarchical extends DescendingWalker {
        Hierarchical(int tileSize) {
            super(IntStream.of(tileSize, 4).distinct());
        }
    }

    /** The whole screen, then quarters of it, and so on. */
    static final class Recursive extends DescendingWalker {
        Recursive(Size screen) {
            super(IntStream.iterate(
                    1 << Bits.toCount(Math.max(screen.width(), screen.height())),
                    side -> side > QUAD,
                    side -> side / 2));
        }
    }
}

package rastersim.datapath.raster;

import rastersim.datapath.Box;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;

/**
 * Goes up a shape row by row, back and forth, and knows only whether the one sample under it is inside. A step moves in
 * the direction held at its start, so a turn takes effect a step late.
 */
final class SerpentineWalker implements Walker {
    private enum Mode {
        /** On the first sample. */
        FIRST,
        /** Along a span. */
        FILL,
        /** Just above the first sample past a span. */
        DECIDE,
        /** On to the far end of a span that has grown, drawing nothing. */
        LEAVE,
        /** In search of a span, from one side of the area to the other. */
        SEEK
    }

    private final Box area = new Box();
    private Shape shape = new Shape();
    private Box drawn = new Box();
    private Mode mode = Mode.FIRST;
    private int x;
    private int y;
    private int direction;

    /** Whether this search has turned at a side already. */
    private boolean bounced;

    private int strays;

    @Override
    public void start(Shape next, Box within) {
        shape = next;
        drawn = within;
        Box box = next.box;
        Box reach = next.reach;
        area.set(
                within.left > box.left ? within.left : reach.left,
                within.top > box.top ? within.top : reach.top,
                within.right < box.right ? within.right : reach.right,
                within.bottom < box.bottom ? within.bottom : reach.bottom);
        mode = Mode.FIRST;
        x = area.left;
        y = area.bottom - 1;
        direction = 1;
        bounced = false;
    }

    @Override
    public boolean isDone() {
        return y < area.top || area.left >= area.right;
    }

    @Override
    public void locate(Box place) {
        place.set(x, y, x + 1, y + 1);
    }

    @Override
    public boolean step(Quad quad) {
        boolean inside = area.contains(x, y) && Coverage.covers(shape, x, y);
        boolean emits = inside && mode != Mode.DECIDE && mode != Mode.LEAVE;
        boolean kept = emits && drawn.contains(x, y);
        if (kept) quad.setSample(x, y);
        if (emits && !kept) strays++;
        mode = switch (mode) {
            case FIRST -> move(inside ? Mode.FILL : Mode.SEEK);
            case FILL -> inside ? move(Mode.FILL) : climb();
            case DECIDE -> inside ? Mode.LEAVE : turn();
            case LEAVE -> leave(inside);
            case SEEK -> seek(inside);
        };
        return kept;
    }

    /** How many fragments it has found past the right border since it was last asked. */
    int takeStrays() {
        int found = strays;
        strays = 0;
        return found;
    }

    private Mode move(Mode next) {
        x += direction;
        return next;
    }

    private Mode climb() {
        y--;
        return Mode.DECIDE;
    }

    private Mode turn() {
        direction = -direction;
        return Mode.SEEK;
    }

    private Mode leave(boolean inside) {
        boolean goesOn = inside && x != area.left;
        x += direction;
        return goesOn ? Mode.LEAVE : turn();
    }

    /** A search that runs into its second side gives the row up. */
    private Mode seek(boolean inside) {
        int inwards = x == area.right ? -1 : x == area.left ? 1 : 0;
        x += direction;
        if (inside || (bounced && direction == -inwards)) {
            bounced = false;
            return Mode.FILL;
        }
        if (inwards != 0) {
            bounced = true;
            direction = inwards;
        }
        return Mode.SEEK;
    }
}

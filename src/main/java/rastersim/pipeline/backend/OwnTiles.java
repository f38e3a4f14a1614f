package rastersim.pipeline.backend;

import rastersim.clock.Clock;
import rastersim.datapath.Box;
import rastersim.datapath.TileGrid;
import rastersim.pipeline.count.TileLoad;
import rastersim.pipeline.part.Part;
import rastersim.pipeline.part.TileOwners;

/** Goes through the tiles of a shape's box that belong to one of several back ends, and times each. */
final class OwnTiles {
    private static final int NONE = -1;

    private final Clock clock;
    private final TileGrid grid;
    private final TileOwners owners;
    private final TileLoad load;
    private final int backEnd;
    private final Box area = new Box();
    private Box box = new Box();
    private int column;
    private int row;
    private int open = NONE;
    private long openedAt;

    OwnTiles(Part part, TileLoad load) {
        this.load = load;
        clock = part.chip().clock();
        grid = part.chip().tiles();
        owners = part.chip().owners();
        backEnd = part.backEnd();
    }

    /** The box touches at least one of them. */
    void start(Box within) {
        box = within;
        column = grid.column(box.left) - 1;
        row = grid.row(box.top);
        seek();
    }

    boolean hasNext() {
        return row <= grid.row(box.bottom - 1);
    }

    /** Opens the next, and returns the part of the box in it. */
    Box next() {
        open = row * grid.columns() + column;
        openedAt = clock.now();
        grid.bounds(open, area);
        seek();
        return area.intersect(box);
    }

    /** The open tile's last step starts in this cycle, and takes that many. */
    void close(int cycles) {
        load.add(open, backEnd, clock.now() + cycles - openedAt);
    }

    /** In hardware the pattern gives the next tile directly. */
    private void seek() {
        do {
            if (++column > grid.column(box.right - 1)) {
                column = grid.column(box.left);
                row++;
            }
        } while (hasNext() && owners.of(row * grid.columns() + column) != backEnd);
    }
}

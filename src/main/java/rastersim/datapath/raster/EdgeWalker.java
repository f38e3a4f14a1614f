package rastersim.datapath.raster;

import rastersim.datapath.Box;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;

/**
 * Walks the edges down one row of tiles, two scanlines a step, into a buffer of spans. Then it fills the spans tile by
 * tile from the left: a step to open each tile, and a step for each quad.
 */
final class EdgeWalker implements Walker {
    private enum Phase {
        WALK_EDGES,
        OPEN_TILE,
        FILL,
        DONE
    }

    private static final int NO_LEFT = Integer.MAX_VALUE;

    private final int tileSize;
    private final Spans ofTriangle = new Spans.OfTriangle();
    private final Spans ofConvex = new Spans.OfConvex();
    private final int[] spanLeft;
    private final int[] spanRight;
    private Spans spans = ofTriangle;
    private Box box = new Box();
    private Phase phase = Phase.DONE;

    // The rows in the span buffer, and the columns that they reach.
    private int bandTop;
    private int bandBottom;
    private int bandLeft;
    private int bandRight;

    private int tileLeft;
    private int x;
    private int y;
    private int rowEnd;

    // The spans of the row of quads in hand.
    private int upperLeft;
    private int upperRight;
    private int lowerLeft;
    private int lowerRight;

    EdgeWalker(int tileSize) {
        this.tileSize = tileSize;
        spanLeft = new int[tileSize];
        spanRight = new int[tileSize];
    }

    @Override
    public void start(Shape shape, Box within) {
        box = within;
        spans = shape.kind == Shape.Kind.TRIANGLE ? ofTriangle : ofConvex;
        spans.start(shape, within);
        bandBottom = within.top & ~1;
        startBand();
    }

    @Override
    public boolean isDone() {
        return phase == Phase.DONE;
    }

    @Override
    public boolean step(Quad quad) {
        if (phase == Phase.FILL) return fill(quad);
        if (phase == Phase.WALK_EDGES) walkEdges();
        else seekRow(bandTop);
        return false;
    }

    @Override
    public void locate(Box position) {
        switch (phase) {
            case FILL -> position.set(x, y, x + 2, y + 2);
            case WALK_EDGES -> position.set(box.left, bandBottom, box.right, bandBottom + 2);
            default -> position.set(tileLeft, bandTop, tileLeft + tileSize, bandBottom);
        }
    }

    int spanRows() {
        return tileSize;
    }

    private void startBand() {
        bandTop = bandBottom;
        bandLeft = NO_LEFT;
        bandRight = 0;
        phase = bandTop < box.bottom ? Phase.WALK_EDGES : Phase.DONE;
    }

    private void walkEdges() {
        record(bandBottom++);
        record(bandBottom++);
        if (bandBottom < box.bottom && (bandBottom & (tileSize - 1)) != 0) return;
        tileLeft = bandLeft & -tileSize;
        if (bandLeft == NO_LEFT) startBand();
        else phase = Phase.OPEN_TILE;
    }

    private void record(int row) {
        boolean covered = row >= box.top && row < box.bottom;
        if (covered) spans.find(row);
        int full = covered ? (spans.left - spans.right) >> 31 : 0;
        int slot = row & (tileSize - 1);
        spanLeft[slot] = (spans.left & full) | (NO_LEFT & ~full);
        spanRight[slot] = spans.right & full;
        bandLeft = Math.min(bandLeft, spanLeft[slot]);
        bandRight = Math.max(bandRight, spanRight[slot]);
    }

    /** Goes to the tile's next row of quads that a span reaches; in hardware, a priority encoder. */
    private void seekRow(int from) {
        for (y = from; y < bandBottom; y += 2) {
            int slot = y & (tileSize - 1);
            upperLeft = spanLeft[slot];
            upperRight = spanRight[slot];
            lowerLeft = spanLeft[slot + 1];
            lowerRight = spanRight[slot + 1];
            x = Math.max(Math.min(upperLeft, lowerLeft), tileLeft) & ~1;
            rowEnd = Math.min(Math.max(upperRight, lowerRight), tileLeft + tileSize);
            if (x < rowEnd) {
                phase = Phase.FILL;
                return;
            }
        }
        tileLeft += tileSize;
        if (tileLeft < bandRight) phase = Phase.OPEN_TILE;
        else startBand();
    }

    private boolean fill(Quad quad) {
        quad.x = x;
        quad.y = y;
        quad.mask = covered(upperLeft, upperRight) | covered(lowerLeft, lowerRight) << 2;
        x += 2;
        if (x >= rowEnd) seekRow(y + 2);
        return quad.mask != 0;
    }

    /** Of the two columns in hand, a bit for each that is in a span. */
    private int covered(int left, int right) {
        int before = left - x - 1;
        int after = x - right;
        return (before & after) >>> 31 | ((before - 1) & (after + 1)) >>> 31 << 1;
    }
}

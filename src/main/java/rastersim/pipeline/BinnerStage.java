package rastersim.pipeline;

import rastersim.clock.Activity;
import rastersim.clock.Fifo;
import rastersim.config.GeometrySettings;
import rastersim.datapath.Box;
import rastersim.datapath.Shape;
import rastersim.datapath.TileGrid;
import rastersim.datapath.raster.Coverage;
import rastersim.memory.Cache;
import rastersim.memory.Channel;

/**
 * Sort-middle. It writes each shape to memory and enters it in the list of every tile that it may touch. When the frame
 * ends, a clear comes or the buffer is full, it reads the lists back and sends each tile's shapes, cut to the tile.
 */
final class BinnerStage extends PipelineStage<Shape, Shape> {
    private static final int ENTRIES_PER_READ = 16;
    private static final int NO_RECORD = -1;
    private static final int NO_TILE = -1;

    private final TileGrid tiles;
    private final Cache records;
    private final Channel channel;
    private final TileLists lists;
    private final int interval;
    private final Box area = new Box();

    // Binning the shape at the head of the input: its record, and how many of the tiles in its box are done.
    private int record = NO_RECORD;
    private int tilesTested;

    // Reading back.
    private int tile = NO_TILE;
    private int entriesRequested;
    private boolean lastPass;
    private long earlierRecords;

    BinnerStage(Chip chip, Fifo<Packet<Shape>> input, Fifo<Packet<Shape>> output, Cache records) {
        super(StageName.BINNER, chip, GeometrySettings.BINNER_LATENCY, input, output);
        this.records = records;
        channel = records.channel();
        tiles = chip.tiles();
        lists = new TileLists(tiles.count(), chip.get(GeometrySettings.BINNER_BUFFER_BYTES), records.lineBytes());
        interval = chip.get(GeometrySettings.BINNER_INTERVAL);
    }

    @Override
    protected Activity tick() {
        unit.retire();
        if (!unit.isReady()) return unit.activity();
        if (tile != NO_TILE) return entriesRequested == 0 ? requestEntries() : sendEntry();
        if (input.isEmpty()) return Activity.STARVED;
        Packet<Shape> head = input.peek();
        if (head.isCommand()) return lists.isEmpty() ? passCommand(1) : startPass(head.kind == Packet.Kind.END_FRAME);
        return record == NO_RECORD ? store(head.work) : testNextTile(head.work);
    }

    private Activity store(Shape shape) {
        if (!lists.hasRoomFor(records.lineBytes() + TileLists.ENTRY_BYTES)) return startPass(false);
        if (channel.isFull()) return Activity.MEMORY;
        record = lists.store(shape);
        channel.write(earlierRecords + record, records.lineBytes());
        return unit.occupy(interval);
    }

    private Activity testNextTile(Shape shape) {
        Box box = shape.box;
        int across = tiles.column(box.right - 1) - tiles.column(box.left) + 1;
        int tested = tiles.tileAt(box.left, box.top) + tilesTested / across * tiles.columns() + tilesTested % across;
        tiles.bounds(tested, area);
        if (Coverage.of(shape, area.intersect(box)) != Coverage.Extent.NONE) {
            if (!lists.hasRoomFor(TileLists.ENTRY_BYTES)) return startPass(false);
            if (channel.isFull()) return Activity.MEMORY;
            lists.append(tested, record);
            channel.write(tested, TileLists.ENTRY_BYTES);
            counters.add(Count.BIN_ENTRIES, 1, shape);
        }
        tilesTested++;
        if (tested != tiles.tileAt(box.right - 1, box.bottom - 1)) return unit.occupy(interval);
        record = NO_RECORD;
        tilesTested = 0;
        return drop(interval);
    }

    /** A shape that is half binned is stored again afterwards, and goes on with its other tiles. */
    private Activity startPass(boolean endsFrame) {
        if (!endsFrame) counters.add(Count.PARTIAL_RENDERS, 1, null);
        lastPass = endsFrame;
        record = NO_RECORD;
        goToTile(0);
        return unit.occupy(interval);
    }

    private void goToTile(int from) {
        tile = lists.nextTile(from);
        if (tile == NO_TILE) earlierRecords += lists.free();
    }

    private Activity requestEntries() {
        if (channel.isFull()) return Activity.MEMORY;
        entriesRequested = Math.min(ENTRIES_PER_READ, lists.length(tile));
        channel.read(tile, entriesRequested * TileLists.ENTRY_BYTES);
        return unit.occupy(interval);
    }

    private Activity sendEntry() {
        Packet<Shape> packet = unit.slot();
        if (!records.claim(earlierRecords + lists.peek(tile), packet.claim)) return records.stall();
        Shape shape = packet.asWork();
        shape.set(lists.record(lists.peek(tile)));
        tiles.bounds(tile, area);
        shape.box.intersect(area);
        packet.lastPass = lastPass;
        lists.pop(tile);
        entriesRequested--;
        goToTile(tile);
        return unit.issue(interval);
    }

    @Override
    public long oldestHeld() {
        return lists.isEmpty() ? NONE : lists.record(0).primitive;
    }
}

package rastersim.pipeline.geometry;

import rastersim.clock.Activity;
import rastersim.config.GeometrySettings;
import rastersim.config.MemorySettings;
import rastersim.datapath.Box;
import rastersim.datapath.Shape;
import rastersim.datapath.TileGrid;
import rastersim.datapath.raster.Coverage;
import rastersim.memory.Cache;
import rastersim.memory.Channel;
import rastersim.pipeline.count.Count;
import rastersim.pipeline.part.Ends;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Part;
import rastersim.pipeline.part.PipelineStage;

/**
 * Sort-middle. It writes each shape to memory and enters it in the list of every tile that it may touch. When the frame
 * ends, a clear comes or the buffer is full, it reads the lists back and sends each tile's shapes, cut to the tile.
 */
public final class BinnerStage extends PipelineStage<Shape, Shape> {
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

    public BinnerStage(Ends<Shape, Shape> ends) {
        super(ends, GeometrySettings.BINNER_LATENCY, ends.chip().packets().shapes);
        Part part = ends.part();
        channel = part.connect("bins", MemorySettings.MEMORY_BINS_FIFO);
        int recordBytes = new GeometryFormats(ends.chip().config()).shapeBytes();
        records = GeometryCaches.of(part, channel, GeometrySettings.BINNER_CACHE_BYTES, recordBytes);
        tiles = ends.chip().tiles();
        lists = new TileLists(tiles.count(), part.capacity(GeometrySettings.BINNER_BUFFER_BYTES), recordBytes);
        interval = part.interval(GeometrySettings.BINNER_INTERVAL);
    }

    /** The cache of the shapes that are read back. */
    public Cache records() {
        return records;
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (tile != NO_TILE) return entriesRequested == 0 ? requestEntries() : sendEntry();
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Shape> head = input.peek();
        if (head.isCommand()) return lists.isEmpty() ? passCommand(1) : startPass(head.kind() == Packet.Kind.END_FRAME);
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
        Packet<Shape> packet = packets.take();
        if (!records.claim(earlierRecords + lists.peek(tile), packet.claim)) {
            packet.recycle();
            return records.stall();
        }
        Shape shape = packet.asWork();
        shape.set(lists.record(lists.peek(tile)));
        tiles.bounds(tile, area);
        shape.box.intersect(area);
        packet.lastPass = lastPass;
        lists.pop(tile);
        entriesRequested--;
        goToTile(tile);
        return unit.issue(packet, interval);
    }

    @Override
    public long oldestHeld() {
        return lists.isEmpty() ? NONE : lists.record(0).primitive;
    }
}

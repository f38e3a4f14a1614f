package rastersim.pipeline.geometry;

import org.jspecify.annotations.Nullable;
import rastersim.clock.Activity;
import rastersim.clock.ItemFormat;
import rastersim.command.Command;
import rastersim.command.EndFrame;
import rastersim.config.GeometrySettings;
import rastersim.config.MemorySettings;
import rastersim.datapath.Box;
import rastersim.datapath.Shape;
import rastersim.datapath.TileGrid;
import rastersim.datapath.layout.ShapeLayout;
import rastersim.datapath.raster.Coverage;
import rastersim.fixed.Bits;
import rastersim.memory.Region;
import rastersim.memory.Storage;
import rastersim.memory.port.ClientPort;
import rastersim.memory.port.Placement;
import rastersim.memory.port.Request;
import rastersim.memory.store.Cache;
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
    private static final int NO_RECORD = -1;

    private final TileGrid tiles;
    private final ShapeLayout layout;
    private final Cache records;
    private final ClientPort port;
    private final TileLists lists;
    private final ListReader reader;
    private final int interval;
    private final Box area = new Box();

    // Binning the shape at the head of the input: its record, and how many of the tiles in its box are done.
    private int record = NO_RECORD;
    private int tilesTested;

    // Reading back.
    private int tile = ListReader.NO_TILE;
    private boolean lastPass;
    private long earlierRecords;

    public BinnerStage(Ends<Shape, Shape> ends) {
        super(ends, GeometrySettings.BINNER_LATENCY, ends.chip().packets().shapes);
        Part part = ends.part();
        interval = part.interval(GeometrySettings.BINNER_INTERVAL);
        tiles = ends.chip().tiles();
        layout = new ShapeLayout(ends.chip().config());
        int recordBytes = new GeometryFormats(ends.chip().config()).shapeBytes();
        port = part.connect(
                MemorySettings.MEMORY_BINS_FIFO, Placement.ofLines(Region.BINS, recordBytes), requestFormat(layout));
        records = GeometryCaches.of(part, port, GeometrySettings.BINNER_CACHE_BYTES, recordBytes, 1);
        int bufferBytes = part.capacity(GeometrySettings.BINNER_BUFFER_BYTES);
        lists = new TileLists(tiles.count(), bufferBytes);
        reader = new ListReader(part, lists, port);
        // Where each tile's list starts and ends.
        part.holds(Storage.Kind.TABLE, tiles.count(), 2 * Bits.toCount(bufferBytes));
    }

    /** A write takes along a whole shape, or a list's entry. */
    private static ItemFormat<Request> requestFormat(ShapeLayout layout) {
        Shape blank = new Shape();
        return Request.carrying((request, fields) -> {
            Shape shape = request.shape;
            fields.onlyIf(shape == null).unsigned("entry", Byte.SIZE * TileLists.ENTRY_BYTES, request.words[0]);
            layout.describe(shape == null ? blank : shape, fields.onlyIf(shape != null));
        });
    }

    /** The cache of the shapes that are read back. */
    public Cache records() {
        return records;
    }

    @Override
    protected Activity tick() {
        if (!unit.advance()) return unit.activity();
        if (tile != ListReader.NO_TILE) return reader.requestBlock() ? unit.occupy(interval) : sendEntry();
        if (!input.awaitItem()) return Activity.STARVED;
        Packet<Shape> head = input.peek();
        if (head.isCommand()) return lists.isEmpty() ? passCommand(1) : startPass(head.command());
        if (head.work.box.isEmpty()) return drop(interval);
        return record == NO_RECORD ? store(head.work) : testNextTile(head.work);
    }

    private Activity store(Shape shape) {
        int bytes = layout.storedBytes(shape.state);
        if (!lists.hasRoomFor(bytes + TileLists.ENTRY_BYTES)) return startPass(null);
        if (!port.awaitRoom()) return Activity.MEMORY;
        record = lists.store(shape, bytes);
        port.next().shape = lists.record(record);
        port.write(lineOf(record), bytes);
        return unit.occupy(interval);
    }

    private Activity testNextTile(Shape shape) {
        Box box = shape.box;
        int across = tiles.column(box.right - 1) - tiles.column(box.left) + 1;
        int tested = tiles.tileAt(box.left, box.top) + tilesTested / across * tiles.columns() + tilesTested % across;
        tiles.bounds(tested, area);
        if (Coverage.of(shape, area.intersect(box)) != Coverage.Extent.NONE) {
            if (!lists.hasRoomFor(TileLists.ENTRY_BYTES)) return startPass(null);
            if (!port.awaitRoom()) return Activity.MEMORY;
            lists.append(tested, record);
            port.next().shape = null;
            port.next().words[0] = record;
            port.write(ListReader.lineOf(tested), TileLists.ENTRY_BYTES);
            counters.add(Count.BIN_ENTRIES, 1, shape);
        }
        tilesTested++;
        if (tested != tiles.tileAt(box.right - 1, box.bottom - 1)) return unit.occupy(interval);
        record = NO_RECORD;
        tilesTested = 0;
        return drop(interval);
    }

    /**
     * A shape that is half binned is stored again afterwards, and goes on with its other tiles.
     *
     * @param cause the command that has to follow the shapes; null when the buffer is full
     */
    private Activity startPass(@Nullable Command cause) {
        if (!(cause instanceof EndFrame)) counters.add(Count.PARTIAL_RENDERS, 1, null);
        lastPass = cause instanceof EndFrame end && !end.keepsBuffers();
        record = NO_RECORD;
        reader.start();
        goToTile(0);
        return unit.occupy(interval);
    }

    private void goToTile(int from) {
        tile = lists.nextTile(from);
        if (tile == ListReader.NO_TILE) earlierRecords += lists.free();
    }

    private Activity sendEntry() {
        if (!reader.hasEntry()) return Activity.MEMORY;
        Shape stored = lists.record(lists.peek(tile));
        Packet<Shape> packet = packets.take();
        if (!records.claim(lineOf(lists.peek(tile)), layout.storedBytes(stored.state), packet.claim)) {
            packet.recycle();
            return records.stall();
        }
        Shape shape = packet.asWork();
        shape.set(stored);
        tiles.bounds(tile, area);
        shape.cutTo(area);
        packet.lastPass = lastPass;
        lists.pop(tile);
        reader.dropEntry();
        goToTile(tile);
        return unit.issue(packet, interval);
    }

    /** Records are numbered on from pass to pass, so that the cache never takes a new one for an old one. */
    private long lineOf(int number) {
        return (earlierRecords + number) & 0xFFFF_FFFFL;
    }

    @Override
    public long oldestHeld() {
        return lists.isEmpty() ? NONE : lists.record(0).primitive;
    }
}

package rastersim.pipeline.part;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rastersim.clock.FifoReader;
import rastersim.clock.FifoWriter;
import rastersim.clock.ItemFormat;
import rastersim.clock.PipelinedUnit;
import rastersim.clock.Queued;
import rastersim.clock.path.Cause;
import rastersim.clock.path.Tally;
import rastersim.config.Setting;
import rastersim.datapath.Work;
import rastersim.memory.Storage;
import rastersim.memory.StorageSink;
import rastersim.memory.port.ClientPort;
import rastersim.memory.port.Placement;
import rastersim.memory.port.Request;
import rastersim.memory.store.Store;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.SettingUse;

/** One stage's entry in the design. The stage gets its settings, FIFOs and storage here, and so they are on record. */
public final class Part implements StorageSink {
    private final Board board;
    private final String kind;
    private final int backEnd;
    private final Block.Role role;
    private final Set<SettingUse> settings = new LinkedHashSet<>();
    private final List<Storage> storage = new ArrayList<>();

    Part(Board board, String kind, int backEnd, Block.Role role) {
        this.board = board;
        this.kind = kind;
        this.backEnd = backEnd;
        this.role = role;
    }

    public Chip chip() {
        return board.chip();
    }

    public String name() {
        return board.nameOf(kind, backEnd);
    }

    public int interval(Setting<Integer> setting) {
        return use(setting, SettingUse.Effect.INTERVAL);
    }

    public int lanes(Setting<Integer> setting) {
        return use(setting, SettingUse.Effect.LANES);
    }

    public int latency(Setting<Integer> setting) {
        return use(setting, SettingUse.Effect.LATENCY);
    }

    public int capacity(Setting<Integer> setting) {
        return use(setting, SettingUse.Effect.CAPACITY);
    }

    /** For a rate that decides only a part of the stage's work: counts that part. */
    public Tally tally(Setting<Integer> rate) {
        return chip().clock().paths().tally(name(), rate.key());
    }

    /** What a wait for the room that a setting gives is charged to. */
    public Cause room(Setting<Integer> size) {
        return chip().clock().paths().room(name(), size.key());
    }

    /** Notes which setting gives a store its places. */
    public <S extends Store> S sized(S store, Setting<Integer> size) {
        store.chargeWaitsTo(room(size));
        return store;
    }

    private int use(Setting<Integer> setting, SettingUse.Effect effect) {
        settings.add(new SettingUse(setting, effect));
        return chip().get(setting);
    }

    public <T extends Queued> FifoReader<T> reads(Wire<T> wire) {
        wire.reader = this;
        return wire.fifo.reader();
    }

    public <T extends Queued> FifoWriter<T> writes(Wire<T> wire) {
        wire.writer = this;
        return wire.fifo.writer();
    }

    public <I extends Work, O extends Work> Ends<I, O> between(Wire<Packet<I>> input, Wire<Packet<O>> output) {
        return new Ends<>(this, reads(input), writes(output));
    }

    /** A unit with a register for each cycle of its latency, as wide as its results. */
    public <T extends Queued> PipelinedUnit<T> unit(FifoWriter<T> output, Setting<Integer> latency) {
        holds(Storage.Kind.PIPELINE, latency(latency), output.meter().format().widthBits());
        return new PipelinedUnit<>(chip().clock(), output, latency(latency));
    }

    @Override
    public void holds(Storage.Kind what, long words, int widthBits) {
        if (words > 0 && widthBits > 0) storage.add(new Storage(name(), what, words, widthBits));
    }

    /** Makes the stage a client of memory, named as the FIFO of its requests is after "memory_". */
    public ClientPort connect(Setting<Integer> queue, Placement placement) {
        return connect(queue, placement, Request.FORMAT);
    }

    public ClientPort connect(Setting<Integer> queue, Placement placement, ItemFormat<Request> format) {
        String client = board.nameOf(queue.name().replaceFirst("^memory_", ""), backEnd);
        return board.connect(this, client, placement, board.wire(queue, format, backEnd));
    }

    /** Those of its back end. */
    public Markers markers() {
        return chip().markers().get(Math.max(0, backEnd));
    }

    /** The number of its back end. */
    public int backEnd() {
        return backEnd;
    }

    Block describe() {
        return new Block(name(), kind, backEnd, role, List.copyOf(settings));
    }

    List<Storage> storage() {
        return storage;
    }
}

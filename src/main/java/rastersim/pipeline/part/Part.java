package rastersim.pipeline.part;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rastersim.clock.FifoReader;
import rastersim.clock.FifoWriter;
import rastersim.clock.PipelinedUnit;
import rastersim.config.Setting;
import rastersim.datapath.Work;
import rastersim.memory.Cache;
import rastersim.memory.Channel;
import rastersim.memory.Request;
import rastersim.memory.Storage;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.SettingUse;

/** One stage's entry in the design. The stage gets its settings, FIFOs and storage here, and so they are on record. */
public final class Part {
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

    private int use(Setting<Integer> setting, SettingUse.Effect effect) {
        settings.add(new SettingUse(setting, effect));
        return chip().get(setting);
    }

    public <T> FifoReader<T> reads(Wire<T> wire) {
        wire.reader = this;
        return wire.fifo;
    }

    public <T> FifoWriter<T> writes(Wire<T> wire) {
        wire.writer = this;
        return wire.fifo;
    }

    public <I extends Work, O extends Work> Ends<I, O> between(Wire<Packet<I>> input, Wire<Packet<O>> output) {
        return new Ends<>(this, reads(input), writes(output));
    }

    public <T> PipelinedUnit<T> unit(FifoWriter<T> output, Setting<Integer> latency) {
        return new PipelinedUnit<>(chip().clock(), output, latency(latency));
    }

    /** Notes a memory of the stage's. */
    public void holds(Storage.Kind what, long words, int widthBits) {
        if (words > 0) storage.add(new Storage(name(), what, words, widthBits));
    }

    /** Makes the stage a client of memory, whose requests wait in a FIFO of that depth. */
    public Channel connect(String client, Setting<Integer> queue) {
        return board.connect(this, board.nameOf(client, backEnd), board.wire(queue, Request.FORMAT, backEnd));
    }

    /** Notes a cache that the stage looks up. */
    public <C extends Cache> C holds(C cache) {
        holds(Storage.Kind.CACHE_DATA, cache.stats().cacheBytes(), Byte.SIZE);
        board.add(cache);
        return cache;
    }

    Block describe() {
        return new Block(name(), kind, backEnd, role, List.copyOf(settings));
    }

    List<Storage> storage() {
        return storage;
    }
}

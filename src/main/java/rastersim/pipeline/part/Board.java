package rastersim.pipeline.part;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import rastersim.clock.Fifo;
import rastersim.clock.ItemFormat;
import rastersim.clock.Stage;
import rastersim.config.MemorySettings;
import rastersim.config.Setting;
import rastersim.memory.Cache;
import rastersim.memory.Channel;
import rastersim.memory.ClientStats;
import rastersim.memory.MemoryPort;
import rastersim.memory.Request;
import rastersim.memory.Storage;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Link;
import rastersim.pipeline.netlist.Netlist;

/** Where the wiring puts stages and FIFOs. It hands them to the clock, and describes the whole as a {@link Netlist}. */
public final class Board {
    private final Chip chip;
    private final List<Part> parts = new ArrayList<>();
    private final List<Wire<?>> wires = new ArrayList<>();
    private final List<Cache> caches = new ArrayList<>();
    private final Set<String> workPath = new LinkedHashSet<>();
    private final Part memoryPart;
    private final MemoryPort memory;

    public Board(Chip chip) {
        this.chip = chip;
        memoryPart = new Part(this, "memory", Block.SHARED, Block.Role.MEMORY);
        memoryPart.lanes(MemorySettings.MEMORY_BYTES_PER_CYCLE);
        memoryPart.latency(MemorySettings.MEMORY_LATENCY);
        memory = new MemoryPort("memory", chip.clock(), chip.config());
    }

    public Chip chip() {
        return chip;
    }

    public MemoryPort memory() {
        return memory;
    }

    /** A FIFO outside the back ends, named after the setting of its depth. */
    public <T> Wire<T> wire(Setting<Integer> depth, ItemFormat<T> format) {
        return wire(depth, format, Block.SHARED);
    }

    public <T> Wire<T> wire(Setting<Integer> depth, ItemFormat<T> format, int backEnd) {
        Fifo<T> fifo = new Fifo<>(chip.clock(), nameOf(depth.name(), backEnd), chip.get(depth), format);
        Wire<T> wire = new Wire<>(fifo, depth, backEnd);
        wires.add(wire);
        return wire;
    }

    /** Adds a stage outside the back ends. Stages are added in pipeline order. */
    public <S extends Stage> S add(String kind, Function<Part, S> maker) {
        return add(kind, Block.SHARED, maker);
    }

    public <S extends Stage> S add(String kind, int backEnd, Function<Part, S> maker) {
        workPath.add(kind);
        return add(new Part(this, kind, backEnd, Block.Role.WORK), maker);
    }

    private <S extends Stage> S add(Part part, Function<Part, S> maker) {
        S stage = maker.apply(part);
        parts.add(part);
        chip.clock().add(stage);
        return stage;
    }

    /** Keeps the place of a stage that the pipeline's mode leaves out, so that both modes give the same columns. */
    public void skip(String kind) {
        workPath.add(kind);
    }

    /** Adds memory, after all its clients, and describes the design. */
    public Netlist finish() {
        add(memoryPart, part -> memory);
        wires.sort(Comparator.comparingInt(wire -> parts.indexOf(wire.reader)));
        List<Link> links = wires.stream().map(Wire::describe).toList();
        List<Storage> storage = new ArrayList<>();
        links.forEach(link -> storage.add(new Storage(link.name(), Storage.Kind.FIFO, link.depth(), link.widthBits())));
        parts.forEach(part -> storage.addAll(part.storage()));
        return new Netlist(
                parts.stream().map(Part::describe).toList(), links, List.copyOf(storage), List.copyOf(workPath));
    }

    /** Once finished, in the order of the netlist's links. */
    public List<Fifo<?>> fifos() {
        return wires.stream().<Fifo<?>>map(wire -> wire.fifo).toList();
    }

    public List<ClientStats> clientStats() {
        return caches.stream().map(Cache::stats).toList();
    }

    String nameOf(String kind, int backEnd) {
        return backEnd > 0 ? kind + "_" + backEnd : kind;
    }

    Channel connect(Part client, String name, Wire<Request> requests) {
        return memory.connect(name, client.writes(requests), memoryPart.reads(requests));
    }

    void add(Cache cache) {
        caches.add(cache);
    }
}

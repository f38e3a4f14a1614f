package rastersim.pipeline.part;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rastersim.clock.Fifo;
import rastersim.clock.ItemFormat;
import rastersim.clock.Queued;
import rastersim.clock.Stage;
import rastersim.config.Choices.MemoryModel;
import rastersim.config.DramSettings;
import rastersim.config.MemorySettings;
import rastersim.config.Setting;
import rastersim.memory.Storage;
import rastersim.memory.port.ClientPort;
import rastersim.memory.port.MemoryStage;
import rastersim.memory.port.Placement;
import rastersim.memory.port.Request;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Link;
import rastersim.pipeline.netlist.Netlist;

/** Where the wiring puts stages and FIFOs. It hands them to the clock, and describes the whole as a {@link Netlist}. */
public final class Board {
    private final Chip chip;
    private final List<Part> parts = new ArrayList<>();
    private final List<Wire<?>> wires = new ArrayList<>();
    private final List<ClientPort> ports = new ArrayList<>();
    private final Set<String> workPath = new LinkedHashSet<>();
    private final Part memoryPart;
    private @Nullable MemoryStage memory;

    public Board(Chip chip) {
        this.chip = chip;
        memoryPart = new Part(this, "memory", Block.SHARED, Block.Role.MEMORY);
    }

    public Chip chip() {
        return chip;
    }

    /** Once finished. */
    public MemoryStage memory() {
        return Objects.requireNonNull(memory);
    }

    /** A FIFO outside the back ends, named after the setting of its depth. */
    public <T extends Queued> Wire<T> wire(Setting<Integer> depth, ItemFormat<T> format) {
        return wire(depth, format, Block.SHARED);
    }

    public <T extends Queued> Wire<T> wire(Setting<Integer> depth, ItemFormat<T> format, int backEnd) {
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

    /** Adds a stage that no primitive passes. */
    public <S extends Stage> S addBeside(String kind, Block.Role role, Function<Part, S> maker) {
        return add(new Part(this, kind, Block.SHARED, role), maker);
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
        memory = add(memoryPart, this::memory);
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

    private MemoryStage memory(Part part) {
        if (chip.get(MemorySettings.MODEL) == MemoryModel.DRAM) {
            part.lanes(DramSettings.MHZ);
            part.lanes(DramSettings.BUS_BITS);
            part.capacity(DramSettings.QUEUE);
            part.capacity(DramSettings.BANK_QUEUE);
        } else {
            part.lanes(MemorySettings.MEMORY_BYTES_PER_CYCLE);
            part.interval(MemorySettings.MEMORY_REQUEST_CYCLES);
        }
        part.latency(MemorySettings.MEMORY_LATENCY);
        part.capacity(MemorySettings.IN_FLIGHT);
        part.capacity(MemorySettings.CHANNELS);
        return new MemoryStage(part.name(), chip.clock(), chip.config(), ports, part);
    }

    /** With several back ends, each copy has its number after its name. */
    String nameOf(String kind, int backEnd) {
        return backEnd == Block.SHARED || chip.owners().backEnds() == 1 ? kind : kind + "_" + backEnd;
    }

    ClientPort connect(Part client, String name, Placement placement, Wire<Request> requests) {
        ClientPort port = new ClientPort(
                chip.clock(), chip.config(), name, placement, client.writes(requests), memoryPart.reads(requests));
        ports.add(port);
        return port;
    }
}

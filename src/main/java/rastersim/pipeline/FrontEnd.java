package rastersim.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.clock.ProgressRegister;
import rastersim.command.CommandStream;
import rastersim.config.Choices.HostWork;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.Config;
import rastersim.config.FrontEndSettings;
import rastersim.config.GeometrySettings;
import rastersim.config.Setting;
import rastersim.config.Settings;
import rastersim.config.TransferSettings;
import rastersim.datapath.Primitive;
import rastersim.datapath.Shape;
import rastersim.datapath.layout.ShapeLayout;
import rastersim.datapath.layout.VertexLayout;
import rastersim.memory.store.Cache;
import rastersim.pipeline.dispatch.DispatchStage;
import rastersim.pipeline.dispatch.DistributorStage;
import rastersim.pipeline.geometry.BinnerStage;
import rastersim.pipeline.geometry.ClipperStage;
import rastersim.pipeline.geometry.CommandStage;
import rastersim.pipeline.geometry.FetchStage;
import rastersim.pipeline.geometry.GeometryFormats;
import rastersim.pipeline.geometry.SetupStage;
import rastersim.pipeline.geometry.VertexStage;
import rastersim.pipeline.host.CommandPort;
import rastersim.pipeline.host.HostStage;
import rastersim.pipeline.host.PortStage;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.part.Board;
import rastersim.pipeline.part.CommandReader;
import rastersim.pipeline.part.Packet;
import rastersim.pipeline.part.Wire;
import rastersim.pipeline.transfer.Transfer;
import rastersim.pipeline.transfer.TransferPlanner;
import rastersim.pipeline.transfer.TransferQueue;
import rastersim.pipeline.transfer.TransferStage;

/** The wiring of the stages before the back ends. Which of them there are follows from the settings. */
final class FrontEnd {
    final CommandReader reader;

    /** The binner's cache, if its shapes go straight to the one rasterizer. */
    @Nullable
    Cache binRecords;

    private final Board board;
    private final Config config;
    private final GeometryFormats formats;
    private final HostWork hostWork;

    FrontEnd(Board board, CommandStream commands, List<Wire<Packet<Shape>>> toBackEnds) {
        this.board = board;
        config = board.chip().config();
        formats = new GeometryFormats(config);
        hostWork = config.get(FrontEndSettings.HOST_WORK);
        boolean binned = config.get(Settings.PIPELINE_MODE) == PipelineMode.BINNED;
        // With nothing between them, the port from the host loads the parameter registers itself.
        boolean portDispatches = hostWork == HostWork.SETUP && !binned;
        boolean dispatches = !portDispatches && DispatchStage.isNeeded(config);

        var toDistributor = toBackEnds.size() == 1 ? toBackEnds.get(0) : shapes(GeometrySettings.DISTRIBUTOR_FIFO);
        var toDispatch = dispatches ? shapes(FrontEndSettings.DISPATCH_FIFO) : toDistributor;
        var fromSetup = binned ? shapes(GeometrySettings.BINNER_FIFO) : toDispatch;

        reader = hostWork == HostWork.SETUP
                ? addHostSetup(commands, fromSetup, portDispatches)
                : addSetup(commands, fromSetup);
        if (binned) {
            binRecords = board.add("binner", part -> new BinnerStage(part.between(fromSetup, toDispatch)))
                    .records();
        } else {
            board.skip("binner");
        }
        if (dispatches) addDispatch("dispatch", toDispatch, toDistributor, false);
        if (toBackEnds.size() > 1) {
            board.add(
                    "distributor",
                    part -> new DistributorStage(
                            part,
                            part.reads(toDistributor),
                            toBackEnds.stream().map(part::writes).toList(),
                            binRecords));
            binRecords = null;
        }
    }

    private Wire<Packet<Shape>> shapes(Setting<Integer> depth) {
        return board.wire(depth, formats.shapes());
    }

    private CommandReader addSetup(CommandStream commands, Wire<Packet<Shape>> output) {
        var toSetup = board.wire(GeometrySettings.SETUP_FIFO, formats.primitives(true));
        CommandReader first =
                hostWork == HostWork.OFF ? addGeometry(commands, toSetup) : addHostTransform(commands, toSetup);
        board.add("setup", part -> new SetupStage(part.between(toSetup, output)));
        return first;
    }

    private CommandReader addGeometry(CommandStream commands, Wire<Packet<Primitive>> output) {
        var toFetch = board.wire(GeometrySettings.FETCH_FIFO, formats.indexed(false));
        var toVertex = board.wire(GeometrySettings.VERTEX_FIFO, formats.indexed(true));
        var toClipper = board.wire(GeometrySettings.CLIPPER_FIFO, formats.primitives(false));
        CommandStage command = board.add("command", part -> new CommandStage(part, commands, part.writes(toFetch)));
        FetchStage fetch =
                board.add("fetch", part -> new FetchStage(part.between(toFetch, toVertex), command.indices()));
        board.add("vertex", part -> new VertexStage(part.between(toVertex, toClipper), fetch.vertices()));
        board.add("clipper", part -> new ClipperStage(part.between(toClipper, output)));
        return command;
    }

    private CommandReader addHostTransform(CommandStream commands, Wire<Packet<Primitive>> output) {
        var toPort = board.wire(FrontEndSettings.COMMAND_FIFO, formats.primitives(true));
        CommandReader host = board.add("host", part -> HostStage.ofPrimitives(part, commands, part.writes(toPort)));
        board.add(
                "command",
                part -> new PortStage<>(
                        part.between(toPort, output),
                        part.chip().packets().primitives,
                        new VertexLayout(config)::sentBits));
        return host;
    }

    private CommandReader addHostSetup(CommandStream commands, Wire<Packet<Shape>> output, boolean portDispatches) {
        var toPort = shapes(FrontEndSettings.COMMAND_FIFO);
        CommandReader host = board.add("host", part -> HostStage.ofShapes(part, commands, part.writes(toPort)));
        if (portDispatches) {
            addDispatch("command", toPort, output, true);
        } else {
            board.add(
                    "command",
                    part -> new PortStage<>(
                            part.between(toPort, output),
                            part.chip().packets().shapes,
                            new ShapeLayout(config)::sentBits));
        }
        return host;
    }

    private void addDispatch(String name, Wire<Packet<Shape>> input, Wire<Packet<Shape>> output, boolean isPort) {
        var toTransfer = TransferPlanner.isNeeded(config) ? board.wire(TransferSettings.FIFO, Transfer.FORMAT) : null;
        ProgressRegister finished =
                new ProgressRegister(board.chip().clock(), "a clear, a copy or a texture load to end");
        board.add(
                name,
                part -> new DispatchStage(
                        part.between(input, output),
                        isPort ? new CommandPort(part) : null,
                        binRecords,
                        toTransfer == null ? null : new TransferQueue(part.chip(), part.writes(toTransfer), finished)));
        binRecords = null;
        if (toTransfer != null) {
            board.addBeside(
                    "transfer", Block.Role.TRANSFER, part -> new TransferStage(part, part.reads(toTransfer), finished));
        }
    }
}

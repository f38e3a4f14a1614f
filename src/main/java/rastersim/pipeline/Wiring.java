package rastersim.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rastersim.command.Background;
import rastersim.command.CommandStream;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.GeometrySettings;
import rastersim.config.Settings;
import rastersim.memory.store.Cache;
import rastersim.pipeline.backend.BackEnd;
import rastersim.pipeline.backend.SharedParts;
import rastersim.pipeline.count.TileLoad;
import rastersim.pipeline.dispatch.DistributorStage;
import rastersim.pipeline.geometry.BinnerStage;
import rastersim.pipeline.geometry.ClipperStage;
import rastersim.pipeline.geometry.CommandStage;
import rastersim.pipeline.geometry.FetchStage;
import rastersim.pipeline.geometry.GeometryFormats;
import rastersim.pipeline.geometry.SetupStage;
import rastersim.pipeline.geometry.VertexStage;
import rastersim.pipeline.netlist.Netlist;
import rastersim.pipeline.part.Board;
import rastersim.pipeline.part.Chip;

/** A design, wired from its settings: every stage, and the FIFO in front of it. */
final class Wiring {
    private final Board board;
    private final Chip chip;
    private final CommandStage command;
    private final SharedParts shared;
    private final List<BackEnd> backEnds = new ArrayList<>();
    private final Netlist netlist;

    Wiring(Chip chip, CommandStream commands) {
        this.chip = chip;
        board = new Board(chip);
        GeometryFormats formats = new GeometryFormats(chip.config());
        boolean binned = chip.get(Settings.PIPELINE_MODE) == PipelineMode.BINNED;
        var toFetch = board.wire(GeometrySettings.FETCH_FIFO, formats.indexed(false));
        var toVertex = board.wire(GeometrySettings.VERTEX_FIFO, formats.indexed(true));
        var toClipper = board.wire(GeometrySettings.CLIPPER_FIFO, formats.primitives(false));
        var toSetup = board.wire(GeometrySettings.SETUP_FIFO, formats.primitives(true));
        int copies = chip.owners().backEnds();
        var toRasterizers = IntStream.range(0, copies)
                .mapToObj(number -> board.wire(BackEndSettings.RASTERIZER_FIFO, formats.shapes(), number))
                .toList();
        var toRasterizer =
                copies == 1 ? toRasterizers.get(0) : board.wire(GeometrySettings.DISTRIBUTOR_FIFO, formats.shapes());
        var fromSetup = binned ? board.wire(GeometrySettings.BINNER_FIFO, formats.shapes()) : toRasterizer;

        command = board.add("command", part -> new CommandStage(part, commands, part.writes(toFetch)));
        Cache indices = command.indices();
        FetchStage fetch = board.add("fetch", part -> new FetchStage(part.between(toFetch, toVertex), indices));
        board.add("vertex", part -> new VertexStage(part.between(toVertex, toClipper), fetch.vertices()));
        board.add("clipper", part -> new ClipperStage(part.between(toClipper, toSetup)));
        board.add("setup", part -> new SetupStage(part.between(toSetup, fromSetup)));
        Cache records = binned
                ? board.add("binner", part -> new BinnerStage(part.between(fromSetup, toRasterizer)))
                        .records()
                : null;
        if (!binned) board.skip("binner");
        if (copies > 1) {
            board.add(
                    "distributor",
                    part -> new DistributorStage(
                            part,
                            part.reads(toRasterizer),
                            toRasterizers.stream().map(part::writes).toList(),
                            records));
        }
        shared = new SharedParts(chip);
        for (int number = 0; number < copies; number++) {
            backEnds.add(new BackEnd(board, number, toRasterizers.get(number), copies == 1 ? records : null, shared));
        }
        netlist = board.finish();
    }

    Netlist netlist() {
        return netlist;
    }

    TileLoad tileLoad() {
        return shared.tileLoad();
    }

    Board board() {
        return board;
    }

    /**
     * Between frames, with the pipeline empty. Unless the buffers are kept, every tile counts as cleared, at no cost.
     */
    /** After the first frame has been started. */
    void load(Background background) {
        shared.load(background);
    }

    void startFrame() {
        if (command.keepsBuffers()) {
            shared.continueFrame();
        } else {
            chip.target().startFrame();
            chip.owners().reset();
            shared.startFrame();
            backEnds.forEach(BackEnd::startFrame);
        }
        chip.pixels().startFrame();
        command.startFrame();
        chip.clock().wakeAll();
    }
}

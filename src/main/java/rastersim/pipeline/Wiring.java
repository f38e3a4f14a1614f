package rastersim.pipeline;

import rastersim.command.CommandStream;
import rastersim.config.BackEndSettings;
import rastersim.config.Choices.PipelineMode;
import rastersim.config.GeometrySettings;
import rastersim.config.Settings;
import rastersim.memory.Cache;
import rastersim.pipeline.backend.BackEnd;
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
    private final BackEnd backEnd;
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
        var toRasterizer = board.wire(BackEndSettings.RASTERIZER_FIFO, formats.shapes());
        var fromSetup = binned ? board.wire(GeometrySettings.BINNER_FIFO, formats.shapes()) : toRasterizer;

        command = board.add("command", part -> new CommandStage(part, commands, part.writes(toFetch)));
        Cache indices = command.indices();
        FetchStage fetch = board.add("fetch", part -> new FetchStage(part.between(toFetch, toVertex), indices));
        board.add("vertex", part -> new VertexStage(part.between(toVertex, toClipper), fetch.vertices()));
        board.add("clipper", part -> new ClipperStage(part.between(toClipper, toSetup)));
        board.add("setup", part -> new SetupStage(part.between(toSetup, fromSetup)));
        Cache records = null;
        if (binned) {
            records = board.add("binner", part -> new BinnerStage(part.between(fromSetup, toRasterizer)))
                    .records();
        } else board.skip("binner");
        backEnd = new BackEnd(board, 0, toRasterizer, records);
        netlist = board.finish();
    }

    Netlist netlist() {
        return netlist;
    }

    Board board() {
        return board;
    }

    /** Between frames, with the pipeline empty: every tile counts as cleared, at no cost. */
    void startFrame() {
        chip.target().startFrame();
        chip.pixels().startFrame();
        backEnd.startFrame();
        command.startFrame();
        chip.clock().wakeAll();
    }
}

package rastersim.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rastersim.command.Background;
import rastersim.command.CommandStream;
import rastersim.config.BackEndSettings;
import rastersim.config.ScanOutSettings;
import rastersim.config.VideoMode;
import rastersim.pipeline.backend.BackEnd;
import rastersim.pipeline.backend.Buffer;
import rastersim.pipeline.backend.SharedParts;
import rastersim.pipeline.count.TileLoad;
import rastersim.pipeline.display.DisplayStage;
import rastersim.pipeline.display.PixelBurst;
import rastersim.pipeline.display.ScanOutStage;
import rastersim.pipeline.geometry.GeometryFormats;
import rastersim.pipeline.netlist.Block;
import rastersim.pipeline.netlist.Netlist;
import rastersim.pipeline.part.Board;
import rastersim.pipeline.part.Chip;
import rastersim.pipeline.part.CommandReader;

/** A design, wired from its settings: every stage, and the FIFO in front of it. */
final class Wiring {
    private final Board board;
    private final Chip chip;
    private final CommandReader reader;
    private final SharedParts shared;
    private final List<BackEnd> backEnds = new ArrayList<>();
    private final Netlist netlist;

    Wiring(Chip chip, CommandStream commands) {
        this.chip = chip;
        board = new Board(chip);
        var shapes = new GeometryFormats(chip.config()).shapes();
        var toBackEnds = IntStream.range(0, chip.owners().backEnds())
                .mapToObj(number -> board.wire(BackEndSettings.RASTERIZER_FIFO, shapes, number))
                .toList();
        FrontEnd front = new FrontEnd(board, commands, toBackEnds);
        reader = front.reader;
        shared = new SharedParts(chip);
        for (var input : toBackEnds) backEnds.add(new BackEnd(board, backEnds.size(), input, front.binRecords, shared));
        if (chip.get(ScanOutSettings.MODE) != VideoMode.OFF) addDisplay();
        netlist = board.finish();
    }

    private void addDisplay() {
        var toDisplay = board.wire(ScanOutSettings.DISPLAY_FIFO, PixelBurst.FORMAT);
        ScanOutStage scanOut =
                board.addBeside("scanout", Block.Role.DISPLAY, part -> new ScanOutStage(part, part.writes(toDisplay)));
        board.addBeside("display", Block.Role.DISPLAY, part -> new DisplayStage(part, part.reads(toDisplay), scanOut));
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
    void startFrame(boolean keepsBuffers) {
        if (keepsBuffers) {
            shared.continueFrame();
        } else {
            chip.target().startFrame();
            chip.owners().reset();
            shared.startFrame();
            backEnds.forEach(backEnd -> backEnd.startFrame(Buffer.clearsWrite(chip.config())));
        }
        chip.pixels().startFrame();
    }

    /** Has the first frame, which has been started, begin with what earlier ones left in memory. */
    void load(Background background) {
        shared.load(background);
        backEnds.forEach(backEnd -> backEnd.startFrame(true));
    }

    /** Lets the commands for one strip in. Most frames are a single strip. */
    void startPass(int strip, boolean drawnBefore) {
        chip.strips().select(strip, drawnBefore);
        if (chip.strips().count() > 1) shared.startStrip();
        reader.startFrame();
        chip.clock().wakeAll();
    }
}

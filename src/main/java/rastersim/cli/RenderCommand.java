package rastersim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rastersim.analysis.EmptyFrames;
import rastersim.analysis.Image;
import rastersim.command.CommandStream;
import rastersim.config.Config;
import rastersim.config.PrecisionSettings;
import rastersim.datapath.Frame;
import rastersim.datapath.RenderResult;
import rastersim.datapath.Renderer;
import rastersim.explore.ProgressListener;
import rastersim.export.FrameFormat;
import rastersim.export.FrameSequence;
import rastersim.export.OutputFolder;
import rastersim.export.Png;
import rastersim.export.RunTables;
import rastersim.input.BadInputException;

@Command(
        name = "render",
        description = "Draw a workload with no clock: the same image as run, bit for bit.",
        footer = {
            "  rastersim render bunny.obj -o bunny.png",
            "  rastersim render test.rtrace -c fpga -o colour.hex --depth depth.hex",
            "  rastersim render part.stl --up z --orbit 36 --frames turntable"
        })
final class RenderCommand extends Subcommand {

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The last frame, as .png, .ppm or .hex (for $$readmemh). Repeatable.")
    private List<Path> colorFiles = new ArrayList<>();

    @Option(
            names = "--depth",
            paramLabel = "FILE",
            description = "Its depth buffer, as .raw (32-bit little-endian), .hex or .png. Repeatable.")
    private List<Path> depthFiles = new ArrayList<>();

    @Option(names = "--frames", paramLabel = "DIR", description = "Every frame, as DIR/0001.png, ...")
    private @Nullable Path framesFolder;

    @Mixin
    private JobsFlag jobs = new JobsFlag();

    @Mixin
    private SimulationFlags.OneWorkload input = new SimulationFlags.OneWorkload();

    @Override
    public Integer call() {
        Map<Path, FrameFormat> files = files();
        Config config = input.config();
        try (OutputFolder frames = framesFolder == null ? null : open(framesFolder)) {
            RenderResult result = render(config, frame -> {
                if (frames != null) frames.write(FrameSequence.fileName(frame.number()), Png.encode(Image.of(frame)));
            });
            result.saturations().forEach(saturation -> warn(RunTables.describe(saturation)));
            EmptyFrames.of(result).warning().ifPresent(this::warn);
            FrameFormat.writeAll(files, result.lastFrame(), config.get(PrecisionSettings.COLOR_FORMAT));
            if (frames != null) frames.commit();
        }
        return 0;
    }

    private RenderResult render(Config config, Consumer<Frame> frames) {
        try (CommandStream commands = input.workload().open(this::warn);
                ProgressDisplay progress = progress("frame")) {
            Consumer<Frame> counted =
                    frame -> progress.update(frame.number() - commands.firstFrame() + 1, ProgressListener.UNKNOWN);
            return new Renderer(config, jobs.count()).render(commands, frames.andThen(counted));
        }
    }

    private Map<Path, FrameFormat> files() {
        Map<Path, FrameFormat> files = new LinkedHashMap<>();
        for (Path each : colorFiles) files.put(each.normalize(), FrameFormat.forColor(each));
        for (Path each : depthFiles) {
            if (files.put(each.normalize(), FrameFormat.forDepth(each)) != null) {
                throw new BadInputException(each + " is named twice");
            }
        }
        if (files.isEmpty() && framesFolder == null) {
            throw new BadInputException("render needs a file to write, as in -o frame.png");
        }
        return files;
    }
}

package rastersim.datapath;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import rastersim.command.Background;
import rastersim.command.Clear;
import rastersim.command.Command;
import rastersim.command.CommandStream;
import rastersim.command.Draw;
import rastersim.command.EndFrame;
import rastersim.command.Recording;
import rastersim.command.Size;
import rastersim.command.TextureWrite;
import rastersim.config.Config;
import rastersim.datapath.render.Painter;
import rastersim.datapath.render.ShapeBatch;
import rastersim.datapath.texture.TextureWriter;
import rastersim.fixed.Saturations;

/**
 * Draws a workload with the pipeline's datapath and no clock. With several threads, each sets up a batch of primitives
 * and then paints all batches, in order, in its own rows; so the bits do not depend on the number of threads.
 */
public final class Renderer {
    /** Few enough for a batch's shapes to stay in the host's cache. */
    private static final int BATCH_PRIMITIVES = 512;

    private final Config config;
    private final int threads;

    public Renderer(Config config) {
        this(config, 1);
    }

    public Renderer(Config config, int threads) {
        this.config = config;
        this.threads = threads;
    }

    /** Reads the stream to its end, and hands on each frame as it is finished. */
    public RenderResult render(CommandStream commands, Consumer<Frame> frames) {
        Precision.check(config, commands.size());
        return new Job(commands.size()).render(commands, frames);
    }

    /**
     * Draws frames that come before a run, with one sample a pixel, and returns the buffers. What the commands wrote to
     * textures is left in the levels' own arrays.
     */
    public Background prepare(Recording recording) {
        Job job = new Job(recording.size());
        job.render(recording.replay(), frame -> {});
        for (Command command : recording.commands()) {
            if (!(command instanceof TextureWrite write)) continue;
            int[] texels = write.target().texels();
            System.arraycopy(job.target.images.texels(write.target()), 0, texels, 0, texels.length);
        }
        return new Background(job.target.color, job.target.depth, job.precision.depthBits, job.target.stencil);
    }

    private final class Job {
        private final Precision precision = new Precision(config);
        private final Framebuffer target;
        private final List<Saturations> saturations = new ArrayList<>();
        private final List<ShapeBatch> batches = new ArrayList<>();
        private final List<Painter> painters = new ArrayList<>();
        private final DrawDecoder decoder;
        private int filling;

        Job(Size size) {
            target = new Framebuffer(size, config, precision);
            decoder = new DrawDecoder(config, precision, target);
            for (int thread = 0; thread < threads; thread++) {
                Saturations own = new Saturations();
                saturations.add(own);
                batches.add(new ShapeBatch(config, precision, own));
                painters.add(new Painter(config, precision, own, target, thread, threads));
            }
        }

        RenderResult render(CommandStream commands, Consumer<Frame> frames) {
            List<Fates> fates = new ArrayList<>();
            Background background = commands.background();
            if (background != null) target.load(background);
            boolean kept = background != null;
            for (int number = commands.firstFrame(); ; number++) {
                if (!kept) target.startFrame();
                kept = drawFrame(commands).keepsBuffers();
                Frame frame = target.resolve(number, new int[0]);
                frames.accept(frame);
                fates.add(takeFates());
                if (!commands.hasNext()) return new RenderResult(frame, Saturations.report(saturations), fates);
            }
        }

        private Fates takeFates() {
            Fates sum = new Fates();
            batches.forEach(batch -> sum.take(batch.fates));
            painters.forEach(painter -> sum.take(painter.fates));
            return sum;
        }

        private EndFrame drawFrame(CommandStream commands) {
            while (true) {
                Command command = commands.next();
                if (command instanceof Draw draw) {
                    queue(decoder.decode(draw));
                    continue;
                }
                drawQueued();
                if (command instanceof Clear clear) clear(clear);
                if (command instanceof TextureWrite write) {
                    decoder.check(write);
                    new TextureWriter(target, precision).write(write);
                }
                if (command instanceof EndFrame end) return end;
            }
        }

        private void clear(Clear clear) {
            if (clear.clearsStencil()) target.clearStencil(clear.stencil());
            if (clear.clearsColor()) target.clearColor(clear.color());
            if (clear.clearsDepth()) target.clearDepth(precision.narrowDepth(clear.depth()));
        }

        private void queue(DrawState state) {
            int count = state.geometry().primitiveCount();
            for (int first = 0; first < count; ) {
                ShapeBatch batch = batches.get(filling);
                // A stipple runs on from line to line, so one thread takes all of such a draw.
                int end = state.raster().lines().stippled()
                        ? count
                        : Math.min(count, first + BATCH_PRIMITIVES - batch.primitives());
                batch.add(state, first, end);
                first = end;
                if (batch.primitives() >= BATCH_PRIMITIVES && ++filling == threads) drawQueued();
            }
        }

        private void drawQueued() {
            onEachThread(thread -> batches.get(thread).process());
            onEachThread(thread -> batches.forEach(painters.get(thread)::paint));
            filling = 0;
        }

        private void onEachThread(IntConsumer work) {
            if (threads == 1) work.accept(0);
            else IntStream.range(0, threads).parallel().forEach(work);
        }
    }
}

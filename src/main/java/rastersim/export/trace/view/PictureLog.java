package rastersim.export.trace.view;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rastersim.clock.Activity;
import rastersim.clock.Stage;
import rastersim.datapath.Frame;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Quad;
import rastersim.export.trace.watch.Recorder;
import rastersim.pipeline.count.Count;

/** Every change to a pixel's colour. The window opens with the changes that make the picture as it stands then. */
final class PictureLog implements Recorder {
    /** In place of a pixel's number: every pixel. */
    private static final int ALL = -1;

    private static final int RGB = 0xFF_FFFF;

    private final Framebuffer target;
    private final Tape tape;
    private final Tape.Column cycles;
    private final Tape.Column pixels;
    private final Tape.Column[] channels;
    private final int width;

    /** The picture after the changes so far. */
    private final int[] shown;

    private boolean opened;

    /** The first cycle of a frame whose buffer has not been looked at yet, or -1. */
    private long frameStart;

    PictureLog(Framebuffer target, Tape tape) {
        this.target = target;
        this.tape = tape;
        cycles = tape.column("picture.cycle");
        pixels = tape.column("picture.pixel");
        channels = Stream.of("blue", "green", "red")
                .map(name -> tape.column("picture." + name))
                .toArray(Tape.Column[]::new);
        width = target.pixels().width();
        shown = new int[width * target.pixels().height()];
    }

    /** Some stage changes its state in a frame before anything can be drawn. */
    @Override
    public void stageChanged(long cycle, Stage stage, Activity activity) {
        if (frameStart >= 0) catchUp(frameStart);
        frameStart = -1;
    }

    @Override
    public void frameEnded(Frame frame, long start, long end) {
        frameStart = end;
    }

    @Override
    public void colorCleared(long cycle) {
        catchUp(cycle);
    }

    @Override
    public void countedFragments(long cycle, Count count, Quad quad, int samples) {
        if (count != Count.FRAGMENTS_WRITTEN || !reach(cycle)) return;
        int scale = target.scale();
        for (int left = samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            update(cycle, (quad.x + (sample & 1)) / scale, (quad.y + (sample >> 1)) / scale);
        }
    }

    @Override
    public void finish(long end) {
        open();
    }

    /** After a change to the whole buffer, which most often has left it in one colour. */
    private void catchUp(long cycle) {
        if (!reach(cycle)) return;
        int first = target.color[0];
        if (IntStream.of(target.color).allMatch(color -> color == first)) {
            Arrays.fill(shown, target.pixel(0, 0) & RGB);
            if (opened) write(cycle, ALL, shown[0]);
            return;
        }
        for (int pixel = 0; pixel < shown.length; pixel++) update(cycle, pixel % width, pixel / width);
    }

    private void update(long cycle, int x, int y) {
        int color = target.pixel(x, y) & RGB;
        if (shown[y * width + x] == color) return;
        shown[y * width + x] = color;
        if (opened) write(cycle, y * width + x, color);
    }

    /** Returns whether a change in this cycle can still show. */
    private boolean reach(long cycle) {
        if (cycle >= tape.from) open();
        return cycle < tape.to();
    }

    private void open() {
        if (opened) return;
        opened = true;
        write(tape.from, ALL, shown[0]);
        for (int pixel = 0; pixel < shown.length; pixel++) {
            if (shown[pixel] != shown[0]) write(tape.from, pixel, shown[pixel]);
        }
    }

    private void write(long cycle, int pixel, int color) {
        cycles.addCycle(cycle);
        pixels.add(pixel);
        for (int i = 0; i < channels.length; i++) channels[i].add((color >> (Byte.SIZE * i)) & 0xFF);
    }
}

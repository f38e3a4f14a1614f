package rastersim.pipeline.replay;

import rastersim.config.BackEndSettings;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Box;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.datapath.raster.Rasterizer;
import rastersim.fixed.Bits;
import rastersim.pipeline.part.Chip;

/** Each step of one back end's walks: whether it is the last, and the place and mask of the quad that it finds. */
final class TapedRasterizer extends Rasterizer {
    private static final int DONE = 1 << Quad.SAMPLES;
    private static final int PLACE = Quad.SAMPLES + 1;

    private final Track track;
    private final int columnBits;
    private final int rowBits;
    private Shape shape = new Shape();
    private boolean divided;
    private boolean done;

    TapedRasterizer(Chip chip, Track track) {
        super(
                chip.get(BackEndSettings.TRAVERSAL),
                chip.get(BackEndSettings.LINES),
                chip.tiles().side(),
                chip.target().samples(),
                chip.precision());
        this.track = track;
        columnBits = Bits.toCount(chip.target().samples().width());
        rowBits = Bits.toCount(chip.target().samples().height());
    }

    @Override
    public void start(Shape next, Box box) {
        shape = next;
        if (track.isRecording()) super.start(next, box);
        divided = track.pass(track.isRecording() && super.hasDivided());
        done = track.pass(track.isRecording() && super.isDone());
    }

    @Override
    public boolean step(Quad quad) {
        long step = track.pass(track.isRecording() ? walk(quad) : 0, PLACE + columnBits + rowBits);
        done = (step & DONE) != 0;
        if ((step & Quad.ALL) == 0) return false;
        quad.comeFrom(shape);
        quad.mask = (int) step & Quad.ALL;
        quad.x = (int) (step >> PLACE) & ((1 << columnBits) - 1);
        quad.y = (int) (step >> (PLACE + columnBits));
        return true;
    }

    private long walk(Quad quad) {
        long found = super.step(quad) ? ((long) quad.y << columnBits | quad.x) << PLACE | quad.mask : 0;
        return found | (super.isDone() ? DONE : 0);
    }

    @Override
    public void copyPlanes(AttributePlanes into) {
        if (track.isRecording()) super.copyPlanes(into);
    }

    @Override
    public boolean hasDivided() {
        return divided;
    }

    @Override
    public boolean isDone() {
        return done;
    }

    @Override
    public int takeStrays() {
        return track.passNumber(super.takeStrays());
    }
}

package rastersim.pipeline.replay;

import rastersim.config.BackEndSettings;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Box;
import rastersim.datapath.Quad;
import rastersim.datapath.Shape;
import rastersim.datapath.raster.Rasterizer;
import rastersim.pipeline.part.Chip;

/** Each step of one back end's walks: whether it is the last, and the place and mask of the quad that it finds. */
final class TapedRasterizer extends Rasterizer {
    private static final int DONE = 1 << Quad.SAMPLES;

    private final Track track;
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
        if (track.isRecording()) return recordStep(quad);
        int step = track.playByte();
        done = (step & DONE) != 0;
        if ((step & Quad.ALL) == 0) return false;
        int place = track.playInt();
        quad.comeFrom(shape);
        quad.mask = step & Quad.ALL;
        quad.x = (char) place;
        quad.y = place >>> Character.SIZE;
        return true;
    }

    private boolean recordStep(Quad quad) {
        boolean found = super.step(quad);
        done = super.isDone();
        track.passByte((found ? quad.mask : 0) | (done ? DONE : 0));
        if (found) track.passInt(quad.y << Character.SIZE | quad.x);
        return found;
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

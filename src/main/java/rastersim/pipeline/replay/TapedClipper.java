package rastersim.pipeline.replay;

import rastersim.config.GeometrySettings;
import rastersim.datapath.Primitive;
import rastersim.datapath.clip.Clipper;
import rastersim.pipeline.part.Chip;

/** Each primitive's verdict and, if it is cut, the new vertices of each plane and the number of pieces. */
final class TapedClipper extends Clipper {
    private static final Verdict[] VERDICTS = Verdict.values();

    private final Track track;
    private int corners;
    private boolean planesLeft;
    private boolean piecesLeft;

    TapedClipper(Chip chip, Track track) {
        super(chip.precision(), chip.get(GeometrySettings.CLIPPER_MODE));
        this.track = track;
    }

    @Override
    public Verdict classify(Primitive primitive) {
        Verdict verdict = VERDICTS[
                track.passByte(track.isRecording() ? super.classify(primitive).ordinal() : 0)];
        if (verdict == Verdict.CUT) {
            origin().comeFrom(primitive);
            corners = primitive.corners;
            passWhatIsLeft();
        }
        return verdict;
    }

    @Override
    public int cutNextPlane() {
        int newVertices = track.passNumber(track.isRecording() ? super.cutNextPlane() : 0);
        passWhatIsLeft();
        return newVertices;
    }

    @Override
    public void takePiece(Primitive out) {
        if (track.isRecording()) super.takePiece(out);
        out.comeFrom(origin());
        out.corners = corners;
        passWhatIsLeft();
    }

    @Override
    public boolean hasPlanesLeft() {
        return planesLeft;
    }

    @Override
    public boolean hasPiecesLeft() {
        return piecesLeft;
    }

    private void passWhatIsLeft() {
        planesLeft = track.pass(super.hasPlanesLeft());
        piecesLeft = track.pass(super.hasPiecesLeft());
    }
}

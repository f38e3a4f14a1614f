package rastersim.export;

import java.util.Locale;
import rastersim.analysis.Image;
import rastersim.datapath.Frame;

/** Writes {@code frames/0001.png}, ... as frames end, but only once there is more than one. */
public final class FrameSequence {
    private final OutputFolder out;
    private byte[] last = new byte[0];
    private int count;

    public FrameSequence(OutputFolder out) {
        this.out = out;
    }

    public static String fileName(int number) {
        return String.format(Locale.ROOT, "%04d.png", number);
    }

    public void add(Frame frame) {
        if (++count == 2) out.write("frames/" + fileName(frame.number() - 1), last);
        last = Png.encode(Image.of(frame));
        if (count >= 2) out.write("frames/" + fileName(frame.number()), last);
    }

    /** The last frame as a PNG file. */
    public byte[] last() {
        return last;
    }
}

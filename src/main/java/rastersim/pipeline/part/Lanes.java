package rastersim.pipeline.part;

import rastersim.config.BackEndSettings;
import rastersim.config.Config;
import rastersim.config.Setting;
import rastersim.datapath.Quad;
import rastersim.fixed.Bits;

/** How long an item takes on a unit that does some number of operations on single fragments in a cycle. */
public final class Lanes {
    private final int lanes;
    private final int samples;

    // Quads of one draw repeat the question, and the host divides slowly.
    private int lastOperations;
    private int lastCycles = 1;

    public Lanes(Part part, Setting<Integer> setting) {
        lanes = part.lanes(setting);
        samples = part.chip().itemSamples();
    }

    /** A quad's four samples, or one where fragments flow singly. */
    public static int itemSamples(Config config) {
        return config.get(BackEndSettings.TRAVERSAL).byPixel() ? 1 : Quad.SAMPLES;
    }

    /** At least one, for that many operations on each of the item's samples. */
    public int cycles(int operations) {
        if (operations != lastOperations) {
            lastOperations = operations;
            lastCycles = Math.max(1, Bits.divideUp(samples * operations, lanes));
        }
        return lastCycles;
    }
}

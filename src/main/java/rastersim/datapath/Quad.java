package rastersim.datapath;

/** A 2x2 block of samples at even coordinates. Samples 0 to 3 are top left, top right, bottom left, bottom right. */
public final class Quad extends Work {
    public static final int SAMPLES = 4;
    public static final int ALL = 0b1111;

    public int x;
    public int y;

    /** A bit for each sample that is still alive. */
    public int mask;

    /** In the depth buffer's format. */
    public final long[] depth = new long[SAMPLES];

    /** 0xAARRGGBB, once shaded. */
    public final int[] color = new int[SAMPLES];

    /** Nearest or bilinear samples taken for each fragment. */
    public int textureSamples;

    public int fragments() {
        return Integer.bitCount(mask);
    }

    /** A sample's place in a buffer of that width. */
    public int offset(int sample, int width) {
        return (y + (sample >> 1)) * width + x + (sample & 1);
    }
}

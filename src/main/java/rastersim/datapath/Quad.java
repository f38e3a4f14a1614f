package rastersim.datapath;

import java.util.Arrays;
import rastersim.datapath.texture.TextureRead;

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

    /** The round of texture reads that it is in, from 0; once shaded, how many there were. */
    public int round;

    /** How many requests this round has. */
    public int readCount;

    /** Where they start among {@link #read}'s; those before and after belong to other passes. */
    public int firstRead;

    /** The nearest or bilinear samples that this round takes for each fragment, on the busiest unit. */
    public int textureSamples;

    // What the fixed function has interpolated, in the attribute format: RGBA, RGB and a factor for each sample.
    public final int[] primary = new int[4 * SAMPLES];
    public final int[] secondary = new int[3 * SAMPLES];
    public final int[] fog = new int[SAMPLES];

    /** From one sample's primary colour to the next: 4, or 0 when the host holds one for all. */
    public int primaryStride;

    /** Where a tape has what shading made of it. It is the host's, and no part of the hardware. */
    public int bookmark;

    private TextureRead[] reads = {};
    private long[] registers = {};

    /** One of this round's requests. */
    public TextureRead request(int index) {
        return read(firstRead + index);
    }

    /** A place for a read, made at its first use. */
    public TextureRead read(int index) {
        if (index >= reads.length) addReads(index + 1);
        return reads[index];
    }

    private void addReads(int count) {
        int known = reads.length;
        reads = Arrays.copyOf(reads, count);
        for (int i = known; i < count; i++) reads[i] = new TextureRead();
    }

    /** Room for that many of a program's values for each sample, which they keep while the quad waits for texels. */
    public long[] registers(int values) {
        if (registers.length < values * SAMPLES) registers = new long[values * SAMPLES];
        return registers;
    }

    /** In a smooth draw: how much of each sample is covered, from 0 to 255. Sample 0 has the lowest byte. */
    public int coverage;

    public int coverage(int sample) {
        return coverage >> (Byte.SIZE * sample) & 0xFF;
    }

    /** Makes this the quad of one sample alone. */
    public void setSample(int column, int row) {
        x = column & ~1;
        y = row & ~1;
        mask = 1 << (2 * (row & 1) + (column & 1));
    }

    public int fragments() {
        return Integer.bitCount(mask);
    }

    /** A sample's place in a buffer of that width. */
    public int offset(int sample, int width) {
        return (y + (sample >> 1)) * width + x + (sample & 1);
    }
}

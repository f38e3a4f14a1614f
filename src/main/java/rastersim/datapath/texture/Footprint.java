package rastersim.datapath.texture;

import rastersim.datapath.Quad;

/** The texels under each sample of a read, and their weights. A sample has a patch in one level, or in each of two. */
final class Footprint {
    static final int WEIGHT_BITS = 8;
    static final int WHOLE = 1 << WEIGHT_BITS;

    /** The offset of a texel that is the border colour. */
    static final int BORDER = -1;

    // A patch is a word of these fields, and then the offsets of up to four texels in each of two slices.
    static final int X_WEIGHT = 0;
    static final int Y_WEIGHT = 8;
    static final int SLICE_WEIGHT = 16;
    static final int IS_LINEAR = 1 << 24;
    static final int IMAGE = 25;
    static final int FIRST_SLICE = 1;
    static final int SECOND_SLICE = 5;
    private static final int PATCH_WORDS = 9;

    final int[] words = new int[2 * Quad.SAMPLES * PATCH_WORDS];

    /** Of each sample's second patch; 0 if it has none. */
    final int[] levelWeight = new int[Quad.SAMPLES];

    /** Where a sample's first patch, or its second, starts. */
    static int patch(int sample, int second) {
        return (second * Quad.SAMPLES + sample) * PATCH_WORDS;
    }
}

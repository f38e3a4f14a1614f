package rastersim.datapath.texture;

import rastersim.datapath.Quad;

/**
 * The texels under each sample of a read, and their weights. A sample has a patch in each of up to two slices of up to
 * two levels. A patch is a word of fields, and then its first texel's offset or, if they are scattered, all four's.
 */
final class Footprint {
    static final int WEIGHT_BITS = 8;
    static final int WHOLE = 1 << WEIGHT_BITS;

    /** The offset of a texel that is the border colour. */
    static final int BORDER = -1;

    // The fields.
    static final int X_WEIGHT = 0;
    static final int Y_WEIGHT = 8;
    static final int IS_LINEAR = 1 << 16;
    static final int IS_SCATTERED = 1 << 17;
    static final int IMAGE = 18;

    private static final int PATCH_WORDS = 5;

    // From a sample's first patch to its others.
    static final int FIRST_SLICE = 0;
    static final int SECOND_LEVEL = Quad.SAMPLES * PATCH_WORDS;
    static final int SECOND_SLICE = 2 * SECOND_LEVEL;

    final int[] words = new int[2 * SECOND_SLICE];

    /** Of a plain texture: whether all four samples have a bilinear patch that is not scattered. */
    boolean allInside;

    /** A bit for each sample that lies between two levels. */
    int twoLevels;

    /** Of a 3D texture: the second slice's weight, for each sample's first level and then for its second. */
    private final byte[] sliceWeights = new byte[2 * Quad.SAMPLES];

    /** Where a sample's first patch starts. */
    static int of(int sample) {
        return sample * PATCH_WORDS;
    }

    /** Moves a patch from a 3D texture's first slice to the one at an offset, or into the border. */
    void moveToSlice(int patch, int offset, int weight) {
        for (int i = patch + 1; i < patch + PATCH_WORDS; i++) {
            words[i] = (offset | words[i]) < 0 ? BORDER : words[i] + offset;
        }
        if (offset < 0) words[patch] |= IS_SCATTERED;
        sliceWeights[patch % SECOND_SLICE / PATCH_WORDS] = (byte) weight;
    }

    int sliceWeight(int patch) {
        return sliceWeights[patch / PATCH_WORDS] & 0xFF;
    }
}

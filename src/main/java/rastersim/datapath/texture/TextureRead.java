package rastersim.datapath.texture;

import rastersim.datapath.Quad;

/** One texture's read for the samples of a quad: the request, and then the answer. */
public final class TextureRead {
    @SuppressWarnings("NullAway.Init") // Set with the rest of the request.
    public BoundTexture texture;

    /** A bit for each sample that wants a texel. */
    public int samples;

    // In the texture coordinate format, after projection. Of a cube map, r is the face's number.
    public final long[] s = new long[Quad.SAMPLES];
    public final long[] t = new long[Quad.SAMPLES];
    public final long[] r = new long[Quad.SAMPLES];

    /** The level of detail in Q4.8, biased and clamped; 0 magnifies. */
    public final int[] detail = new int[Quad.SAMPLES];

    /** The answer, 0xAARRGGBB. */
    public final int[] texels = new int[Quad.SAMPLES];

    /**
     * Follows from the request alone. The host keeps it between addressing and filtering to save working it out twice.
     */
    final Footprint footprint = new Footprint();
}

package rastersim.datapath.texture;

import org.jspecify.annotations.Nullable;
import rastersim.datapath.Channels;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.StoredColor;

/** Serves a quad's requests in two steps: it finds their texels, and filters those once they have come. */
public final class TextureUnit {
    private static final int WEIGHT = Footprint.WHOLE - 1;

    private final Addresser addresser;
    private final StoredColor format;
    private final long weightBias;

    public TextureUnit(Precision precision, @Nullable TexelObserver observer) {
        addresser = new Addresser(precision, observer);
        format = new StoredColor(precision.texelFormat, precision.rounding);
        weightBias = precision.rounding.bias(Footprint.WEIGHT_BITS) * Channels.ONES;
    }

    /**
     * Tells the observer which texels this round's requests touch, and sets {@link Quad#textureSamples}. Reads no
     * texel.
     */
    public void address(Quad quad) {
        int samples = 0;
        for (int i = 0; i < quad.readCount; i++) samples = Math.max(samples, addresser.address(quad.request(i)));
        quad.textureSamples = samples;
    }

    /** Answers the requests, which have been addressed. */
    public void filter(Quad quad) {
        for (int i = 0; i < quad.readCount; i++) filter(quad.request(i));
    }

    private void filter(TextureRead read) {
        for (int left = read.samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            long filtered = patch(read, Footprint.patch(sample, 0));
            int towardsNext = read.footprint.levelWeight[sample];
            if (towardsNext != 0) filtered = mix(filtered, patch(read, Footprint.patch(sample, 1)), towardsNext);
            read.texels[sample] = Channels.pack(filtered);
        }
    }

    private long patch(TextureRead read, int at) {
        int[] words = read.footprint.words;
        int fields = words[at];
        int[] image = read.texture.images[fields >>> Footprint.IMAGE];
        if ((fields & Footprint.IS_LINEAR) == 0) return texel(read, image, words[at + Footprint.FIRST_SLICE]);
        long first = bilinear(read, image, at + Footprint.FIRST_SLICE, fields);
        int towardsNext = fields >> Footprint.SLICE_WEIGHT & WEIGHT;
        return towardsNext == 0
                ? first
                : mix(first, bilinear(read, image, at + Footprint.SECOND_SLICE, fields), towardsNext);
    }

    private long bilinear(TextureRead read, int[] image, int at, int fields) {
        int[] words = read.footprint.words;
        int across = fields >> Footprint.X_WEIGHT & WEIGHT;
        long lower = mix(texel(read, image, words[at]), texel(read, image, words[at + 1]), across);
        long upper = mix(texel(read, image, words[at + 2]), texel(read, image, words[at + 3]), across);
        return mix(lower, upper, fields >> Footprint.Y_WEIGHT & WEIGHT);
    }

    private long texel(TextureRead read, int[] image, int offset) {
        return Channels.spread(offset < 0 ? read.texture.sampler.border() : format.of(image[offset]));
    }

    private long mix(long from, long to, int weight) {
        return Channels.highBytes((from << Footprint.WEIGHT_BITS) + (to - from) * weight + weightBias);
    }
}

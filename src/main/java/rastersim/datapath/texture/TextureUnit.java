package rastersim.datapath.texture;

import org.jspecify.annotations.Nullable;
import rastersim.command.mode.TextureTarget;
import rastersim.config.Choices.ColorFormat;
import rastersim.datapath.Channels;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.StoredColor;

/** Serves a quad's requests in two steps: it finds their texels, and filters those once they have come. */
public class TextureUnit {
    private static final int WEIGHT = Footprint.WHOLE - 1;

    private final Addresser addresser;
    private final StoredColor format;
    private final boolean narrows;
    private final long weightBias;

    public TextureUnit(Precision precision, @Nullable TexelObserver observer) {
        addresser = new Addresser(precision, observer);
        format = new StoredColor(precision.texelFormat, precision.rounding);
        narrows = precision.texelFormat != ColorFormat.RGBA8888;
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
        if (!read.texture.isPlain) {
            filterLayers(read);
            return;
        }
        int[] image = read.texture.images[0];
        int width = read.texture.levels[0].width();
        if (read.footprint.allInside && !narrows) {
            filterInside(read, image, width);
            return;
        }
        for (int left = read.samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            read.texels[sample] = Channels.pack(patch(read, Footprint.of(sample), image, width));
        }
    }

    private void filterInside(TextureRead read, int[] image, int width) {
        int[] words = read.footprint.words;
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            int first = words[Footprint.of(sample) + 1];
            read.texels[sample] = Channels.pack(bilinear(
                    image[first],
                    image[first + 1],
                    image[first + width],
                    image[first + width + 1],
                    words[Footprint.of(sample)]));
        }
    }

    private void filterLayers(TextureRead read) {
        boolean volume = read.texture.target == TextureTarget.TEXTURE_3D;
        for (int left = read.samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            int at = Footprint.of(sample);
            long filtered = volume ? slices(read, at) : patch(read, at);
            if ((read.footprint.twoLevels >> sample & 1) != 0) {
                at += Footprint.SECOND_LEVEL;
                filtered = mix(filtered, volume ? slices(read, at) : patch(read, at), read.detail[sample] & WEIGHT);
            }
            read.texels[sample] = Channels.pack(filtered);
        }
    }

    private long slices(TextureRead read, int at) {
        int towardsNext = read.footprint.sliceWeight(at);
        return towardsNext == 0
                ? patch(read, at)
                : mix(patch(read, at), patch(read, at + Footprint.SECOND_SLICE), towardsNext);
    }

    private long patch(TextureRead read, int at) {
        int image = read.footprint.words[at] >>> Footprint.IMAGE;
        return patch(read, at, read.texture.images[image], read.texture.levels[image].width());
    }

    private long patch(TextureRead read, int at, int[] image, int width) {
        int fields = read.footprint.words[at];
        int first = read.footprint.words[at + 1];
        if ((fields & Footprint.IS_LINEAR) == 0) return Channels.spread(texel(read, image, first));
        if (narrows || (fields & Footprint.IS_SCATTERED) != 0) return carefully(read, image, width, at);
        return bilinear(image[first], image[first + 1], image[first + width], image[first + width + 1], fields);
    }

    /** A bilinear patch whose texels are narrowed, or may be anywhere. */
    private long carefully(TextureRead read, int[] image, int width, int at) {
        int[] words = read.footprint.words;
        boolean scattered = (words[at] & Footprint.IS_SCATTERED) != 0;
        int first = words[at + 1];
        return bilinear(
                texel(read, image, first),
                texel(read, image, scattered ? words[at + 2] : first + 1),
                texel(read, image, scattered ? words[at + 3] : first + width),
                texel(read, image, scattered ? words[at + 4] : first + width + 1),
                words[at]);
    }

    private long bilinear(int lowerLeft, int lowerRight, int upperLeft, int upperRight, int fields) {
        int across = fields >> Footprint.X_WEIGHT & WEIGHT;
        long lower = mix(Channels.spread(lowerLeft), Channels.spread(lowerRight), across);
        long upper = mix(Channels.spread(upperLeft), Channels.spread(upperRight), across);
        return mix(lower, upper, fields >> Footprint.Y_WEIGHT & WEIGHT);
    }

    private int texel(TextureRead read, int[] image, int offset) {
        return offset < 0 ? read.texture.sampler.border() : format.of(image[offset]);
    }

    private long mix(long from, long to, int weight) {
        return Channels.highBytes((from << Footprint.WEIGHT_BITS) + (to - from) * weight + weightBias);
    }
}

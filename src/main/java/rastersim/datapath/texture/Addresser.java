package rastersim.datapath.texture;

import org.jspecify.annotations.Nullable;
import rastersim.command.HostFormat;
import rastersim.command.Sampler.Detail;
import rastersim.command.Sampler.Mipmap;
import rastersim.command.Sampler.Wrap;
import rastersim.command.Texture.Level;
import rastersim.command.mode.TextureTarget;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.fixed.Bits;

/** Finds the texels under a request's samples. Positions in a level are counted in texels, with 20 fraction bits. */
final class Addresser {
    private static final int POSITION_BITS = HostFormat.VALUE_BITS;
    private static final long ONE = 1L << POSITION_BITS;
    private static final int HALF = Footprint.WHOLE / 2;
    private static final int WEIGHT = Footprint.WHOLE - 1;

    /** More than the interpolation weights can be off across 4,096 texels. */
    private static final long WEIGHT_ERROR = ONE >> 11;

    private final int gain;
    private final @Nullable TexelObserver observer;

    // Of each sample's patch: the first texel, and below it the weight.
    private final int[] columns = new int[Quad.SAMPLES];
    private final int[] rows = new int[Quad.SAMPLES];

    Addresser(Precision precision, @Nullable TexelObserver observer) {
        this.observer = observer;
        gain = POSITION_BITS - precision.texcoordFraction;
    }

    /** Fills in the footprint, and returns how many bilinear samples the dearest fragment takes. */
    int address(TextureRead read) {
        BoundTexture texture = read.texture;
        if (texture.isPlain) {
            read.footprint.twoLevels = 0;
            read.footprint.allInside =
                    patches(read, read.samples, 0, 0, Footprint.FIRST_SLICE, texture.linearWhenMagnified);
            return 1;
        }
        return addressInGroups(read);
    }

    /** Samples that share their level and layer, as most of a quad's do, are addressed together. */
    private int addressInGroups(TextureRead read) {
        BoundTexture texture = read.texture;
        boolean layered = texture.target.isSolid();
        read.footprint.twoLevels = 0;
        int cost = 1;
        for (int left = read.samples, group; left != 0; left &= ~group) {
            int first = Integer.numberOfTrailingZeros(left);
            group = 0;
            for (int sample = first; sample < Quad.SAMPLES; sample++) {
                if (read.detail[sample] == read.detail[first] && (!layered || read.r[sample] == read.r[first])) {
                    group |= left & (1 << sample);
                }
            }
            cost = Math.max(cost, addressGroup(read, group, first));
        }
        return cost;
    }

    private int addressGroup(TextureRead read, int group, int first) {
        BoundTexture texture = read.texture;
        int detail = texture.needsDetail ? read.detail[first] : 0;
        boolean linear = detail > 0 ? texture.linearWhenMinified : texture.linearWhenMagnified;
        detail = Math.min(detail, texture.lastLevel);
        if (texture.sampler.filter().mipmap() == Mipmap.NEAREST) detail = (detail + HALF - 1) & ~WEIGHT;
        int levels = (detail & WEIGHT) == 0 ? 1 : 2;
        if (levels == 2) read.footprint.twoLevels |= group;
        boolean volume = texture.target == TextureTarget.TEXTURE_3D;
        for (int i = 0; i < levels; i++) {
            int level = (detail >> Detail.FRACTION_BITS) + i;
            int at = i * Footprint.SECOND_LEVEL;
            if (volume) slices(read, group, read.r[first], level, at, linear);
            else {
                patches(
                        read,
                        group,
                        level,
                        texture.faces == 1 ? 0 : (int) read.r[first],
                        at + Footprint.FIRST_SLICE,
                        linear);
            }
        }
        return volume && linear ? 2 * levels : levels;
    }

    private void slices(TextureRead read, int group, long r, int level, int at, boolean linear) {
        Wrap wrap = read.texture.sampler.wrapW();
        Level size = read.texture.levels[level];
        long position = position(read.texture, r, size.depth(), wrap);
        int z = corner(position);
        for (int i = 0; i < (linear ? 2 : 1); i++) {
            int slice = linear
                    ? wrap((z >> Footprint.WEIGHT_BITS) + i, size.depth(), wrap)
                    : nearestTexel(position, size.depth(), wrap);
            int patch = at + i * Footprint.SECOND_SLICE;
            patches(read, group, level, Math.max(slice, 0), patch, linear);
            for (int left = group; left != 0; left &= left - 1) {
                int start = patch + Footprint.of(Integer.numberOfTrailingZeros(left));
                read.footprint.moveToSlice(
                        start,
                        slice < 0 ? Footprint.BORDER : slice * size.width() * size.height(),
                        linear ? z & WEIGHT : 0);
            }
        }
    }

    /**
     * Writes a patch for each of some samples, from a place in the first sample's part of the footprint. Returns
     * whether all four are bilinear and inside the image.
     */
    private boolean patches(TextureRead read, int samples, int level, int layer, int at, boolean linear) {
        int image = read.texture.faces == 1 ? level : level * read.texture.faces + layer;
        if (observer != null) observer.open(read.texture.texture, level, layer);
        if (linear && samples == Quad.ALL && allInside(read, image, at)) return true;
        if (linear) bilinear(read, samples, image, at);
        else nearest(read, samples, image, at);
        return false;
    }

    /** As {@link #bilinear} for a whole quad, but quicker on the host. It gives up if a patch crosses an edge. */
    private boolean allInside(TextureRead read, int image, int at) {
        BoundTexture texture = read.texture;
        int width = texture.levels[image].width();
        if ((corners(texture, read.s, width, texture.wrapU, columns)
                        | corners(texture, read.t, texture.levels[image].height(), texture.wrapV, rows))
                < 0) return false;
        int[] words = read.footprint.words;
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            int x = columns[sample];
            int y = rows[sample];
            words[at + Footprint.of(sample)] = fields(image, x, y);
            words[at + Footprint.of(sample) + 1] = (y >> Footprint.WEIGHT_BITS) * width + (x >> Footprint.WEIGHT_BITS);
        }
        if (observer != null) observer.readPatches(columns, rows, Footprint.WEIGHT_BITS);
        return true;
    }

    /** Along one axis. Returns a negative number if a patch crosses an edge. */
    private int corners(BoundTexture texture, long[] coordinates, int size, Wrap wrap, int[] corners) {
        int last = (size - 1) * Footprint.WHOLE - 1;
        int outside = 0;
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            int corner = corner(position(texture, coordinates[sample], size, wrap));
            corners[sample] = corner;
            outside |= corner | (last - corner);
        }
        return outside;
    }

    private static int fields(int image, int x, int y) {
        return image << Footprint.IMAGE
                | Footprint.IS_LINEAR
                | (x & WEIGHT) << Footprint.X_WEIGHT
                | (y & WEIGHT) << Footprint.Y_WEIGHT;
    }

    private void nearest(TextureRead read, int samples, int image, int at) {
        BoundTexture texture = read.texture;
        int width = texture.levels[image].width();
        int height = texture.levels[image].height();
        int[] words = read.footprint.words;
        for (int left = samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            int column = nearestTexel(position(texture, read.s[sample], width, texture.wrapU), width, texture.wrapU);
            int row = nearestTexel(position(texture, read.t[sample], height, texture.wrapV), height, texture.wrapV);
            words[at + Footprint.of(sample)] = image << Footprint.IMAGE;
            words[at + Footprint.of(sample) + 1] = offset(column, row, width);
            if (observer != null && (column | row) >= 0) observer.read(column, column, row, row);
        }
    }

    private void bilinear(TextureRead read, int samples, int image, int at) {
        BoundTexture texture = read.texture;
        int width = texture.levels[image].width();
        int height = texture.levels[image].height();
        int[] words = read.footprint.words;
        for (int left = samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            int x = corner(position(texture, read.s[sample], width, texture.wrapU));
            int y = corner(position(texture, read.t[sample], height, texture.wrapV));
            int column = x >> Footprint.WEIGHT_BITS;
            int row = y >> Footprint.WEIGHT_BITS;
            int patch = at + Footprint.of(sample);
            int fields = fields(image, x, y);
            if ((column | row | (width - 2 - column) | (height - 2 - row)) < 0) {
                words[patch] = fields | Footprint.IS_SCATTERED;
                overEdge(read, image, patch, column, row);
                continue;
            }
            words[patch] = fields;
            words[patch + 1] = row * width + column;
            if (observer != null) observer.read(column, column + 1, row, row + 1);
        }
    }

    private void overEdge(TextureRead read, int image, int patch, int column, int row) {
        BoundTexture texture = read.texture;
        Level size = texture.levels[image];
        int column0 = wrap(column, size.width(), texture.wrapU);
        int column1 = wrap(column + 1, size.width(), texture.wrapU);
        int row0 = wrap(row, size.height(), texture.wrapV);
        int row1 = wrap(row + 1, size.height(), texture.wrapV);
        for (int i = 0; i < 4; i++) {
            read.footprint.words[patch + 1 + i] =
                    offset((i & 1) == 0 ? column0 : column1, i < 2 ? row0 : row1, size.width());
        }
        if (observer == null || (column0 & column1) < 0 || (row0 & row1) < 0) return;
        observer.read(either(column0, column1), either(column1, column0), either(row0, row1), either(row1, row0));
    }

    /** The border is not in memory, so the other texel stands in for it. */
    private static int either(int texel, int other) {
        return texel < 0 ? other : texel;
    }

    private static int offset(int column, int row, int width) {
        return (row * width + column) | ((column | row) >> 31);
    }

    /** Folds a coordinate into one period of its wrap mode, and scales it to texels. */
    private long position(BoundTexture texture, long coordinate, int size, Wrap wrap) {
        long wide = coordinate << gain;
        if (wrap == Wrap.REPEAT) return (wide & (ONE - 1)) * size;
        if (wrap == Wrap.MIRROR) return (wide & (2 * ONE - 1)) * size;
        long texels = texture.target == TextureTarget.RECTANGLE ? wide : wide * size;
        long margin = wrap == Wrap.BORDER ? ONE : 0;
        return Bits.clamp(wrap == Wrap.MIRROR_CLAMP ? Math.abs(texels) : texels, -margin, size * ONE + margin);
    }

    /** The centre of the first of the two texels around a position is at this many 256ths of a texel. */
    private static int corner(long position) {
        return (int) (position >> (POSITION_BITS - Footprint.WEIGHT_BITS)) - HALF;
    }

    /** A position within rounding error of a texel's start counts as in that texel, so that equal blocks stay equal. */
    private int nearestTexel(long position, int size, Wrap wrap) {
        long error = Math.min(WEIGHT_ERROR + ((long) size << gain), ONE / 8);
        return wrap(
                (int) ((position + error) >> POSITION_BITS), size, wrap == Wrap.CLAMP_HALF_BORDER ? Wrap.CLAMP : wrap);
    }

    /** Brings back a texel that is at most a period and one from the start, or gives {@link Footprint#BORDER}. */
    private static int wrap(int texel, int size, Wrap wrap) {
        if (texel >= 0 && texel < size) return texel;
        return switch (wrap) {
            case REPEAT -> texel < 0 ? size - 1 : 0;
            case MIRROR -> texel < 0 ? 0 : Math.max(0, 2 * size - 1 - texel);
            case CLAMP, MIRROR_CLAMP -> texel < 0 ? 0 : size - 1;
            case BORDER, CLAMP_HALF_BORDER -> Footprint.BORDER;
        };
    }
}

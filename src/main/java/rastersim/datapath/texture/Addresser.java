package rastersim.datapath.texture;

import org.jspecify.annotations.Nullable;
import rastersim.command.HostFormat;
import rastersim.command.Sampler.Detail;
import rastersim.command.Sampler.Mipmap;
import rastersim.command.Sampler.Wrap;
import rastersim.command.Texture.Level;
import rastersim.command.mode.TextureTarget;
import rastersim.datapath.Precision;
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

    Addresser(Precision precision, @Nullable TexelObserver observer) {
        this.observer = observer;
        gain = POSITION_BITS - precision.texcoordFraction;
    }

    /** Fills in the footprint, and returns how many bilinear samples the dearest fragment takes. */
    int address(TextureRead read) {
        BoundTexture texture = read.texture;
        int patches = 1;
        for (int left = read.samples; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            int detail = texture.needsDetail ? read.detail[sample] : 0;
            boolean linear = detail > 0 ? texture.linearWhenMinified : texture.linearWhenMagnified;
            detail = Math.min(detail, texture.lastLevel);
            if (texture.sampler.filter().mipmap() == Mipmap.NEAREST) detail = (detail + HALF - 1) & ~WEIGHT;
            read.footprint.levelWeight[sample] = detail & WEIGHT;
            int count = (detail & WEIGHT) == 0 ? 1 : 2;
            for (int second = 0; second < count; second++) {
                int level = (detail >> Detail.FRACTION_BITS) + second;
                if (texture.target == TextureTarget.TEXTURE_3D) {
                    volume(read, sample, level, Footprint.patch(sample, second), linear);
                } else flat(read, sample, level, Footprint.patch(sample, second), linear);
            }
            patches = Math.max(patches, linear && texture.target == TextureTarget.TEXTURE_3D ? 2 * count : count);
        }
        return patches;
    }

    private void flat(TextureRead read, int sample, int level, int at, boolean linear) {
        int face = read.texture.faces == 1 ? 0 : (int) read.r[sample];
        int first = at + Footprint.FIRST_SLICE;
        int fields = linear ? bilinear(read, sample, level, face, first) : nearest(read, sample, level, face, first);
        read.footprint.words[at] = fields | (level * read.texture.faces + face) << Footprint.IMAGE;
    }

    private void volume(TextureRead read, int sample, int level, int at, boolean linear) {
        Wrap wrap = read.texture.sampler.wrapW();
        int depth = read.texture.levels[level].depth();
        long position = position(read.texture, read.r[sample], depth, wrap);
        int fields;
        if (linear) {
            int z = corner(position);
            int slice = z >> Footprint.WEIGHT_BITS;
            fields = slice(read, sample, level, wrap(slice, depth, wrap), at + Footprint.FIRST_SLICE, true)
                    | (z & WEIGHT) << Footprint.SLICE_WEIGHT;
            slice(read, sample, level, wrap(slice + 1, depth, wrap), at + Footprint.SECOND_SLICE, true);
        } else {
            fields = slice(read, sample, level, nearestTexel(position, depth, wrap), at + Footprint.FIRST_SLICE, false);
        }
        read.footprint.words[at] = fields | level << Footprint.IMAGE;
    }

    private int slice(TextureRead read, int sample, int level, int slice, int at, boolean linear) {
        int layer = Math.max(slice, 0);
        int fields = linear ? bilinear(read, sample, level, layer, at) : nearest(read, sample, level, layer, at);
        Level size = read.texture.levels[level];
        int[] words = read.footprint.words;
        for (int i = at; i < at + (linear ? 4 : 1); i++) {
            words[i] = (slice | words[i]) < 0 ? Footprint.BORDER : words[i] + slice * size.width() * size.height();
        }
        return fields;
    }

    /** Writes one offset, and returns the patch's fields. */
    private int nearest(TextureRead read, int sample, int level, int layer, int at) {
        BoundTexture texture = read.texture;
        Level size = texture.levels[level * texture.faces];
        int width = size.width();
        int height = size.height();
        int column = nearestTexel(position(texture, read.s[sample], width, texture.wrapU), width, texture.wrapU);
        int row = nearestTexel(position(texture, read.t[sample], height, texture.wrapV), height, texture.wrapV);
        read.footprint.words[at] = offset(column, row, width);
        if (observer != null && (column | row) >= 0) {
            observer.read(texture.texture, level, layer, column, column, row, row);
        }
        return 0;
    }

    /** Writes four offsets, and returns the patch's fields. */
    private int bilinear(TextureRead read, int sample, int level, int layer, int at) {
        BoundTexture texture = read.texture;
        Level size = texture.levels[level * texture.faces];
        int width = size.width();
        int height = size.height();
        int x = corner(position(texture, read.s[sample], width, texture.wrapU));
        int y = corner(position(texture, read.t[sample], height, texture.wrapV));
        int column0 = x >> Footprint.WEIGHT_BITS;
        int column1 = column0 + 1;
        int row0 = y >> Footprint.WEIGHT_BITS;
        int row1 = row0 + 1;
        if ((column0 | row0 | (width - 1 - column1) | (height - 1 - row1)) < 0) {
            column0 = wrap(column0, width, texture.wrapU);
            column1 = wrap(column1, width, texture.wrapU);
            row0 = wrap(row0, height, texture.wrapV);
            row1 = wrap(row1, height, texture.wrapV);
        }
        int[] words = read.footprint.words;
        words[at] = offset(column0, row0, width);
        words[at + 1] = offset(column1, row0, width);
        words[at + 2] = offset(column0, row1, width);
        words[at + 3] = offset(column1, row1, width);
        if (observer != null && (column0 & column1) >= 0 && (row0 & row1) >= 0) {
            observer.read(
                    texture.texture,
                    level,
                    layer,
                    either(column0, column1),
                    either(column1, column0),
                    either(row0, row1),
                    either(row1, row0));
        }
        return Footprint.IS_LINEAR | (x & WEIGHT) << Footprint.X_WEIGHT | (y & WEIGHT) << Footprint.Y_WEIGHT;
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

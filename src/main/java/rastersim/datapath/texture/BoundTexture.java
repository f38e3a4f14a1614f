package rastersim.datapath.texture;

import rastersim.command.Sampler;
import rastersim.command.Sampler.Detail;
import rastersim.command.Sampler.Filter;
import rastersim.command.Sampler.Kernel;
import rastersim.command.Sampler.Mipmap;
import rastersim.command.Sampler.Wrap;
import rastersim.command.Texture;
import rastersim.command.Texture.Level;
import rastersim.command.mode.TextureTarget;

/** A sampler, decoded once for the texture unit. */
public final class BoundTexture {
    public final int unit;
    public final Texture texture;
    public final TextureTarget target;

    /** Whether the result depends on the level of detail, and so on the coordinates of all four samples. */
    public final boolean needsDetail;

    /** Whether every read is from the one image of a flat texture. */
    final boolean isPlain;

    final Sampler sampler;
    final boolean linearWhenMagnified;
    final boolean linearWhenMinified;
    final Wrap wrapU;
    final Wrap wrapV;
    final int faces;

    /** In Q.8; 0 without mipmaps. */
    final int lastLevel;

    // Both in the order of the texture's levels.
    final Level[] levels;
    final int[][] images;

    public BoundTexture(int unit, Sampler sampler, RewrittenImages rewritten) {
        this.unit = unit;
        this.sampler = sampler;
        texture = sampler.texture();
        target = texture.target();
        Filter filter = sampler.filter();
        needsDetail = filter.needsDetail();
        isPlain = !needsDetail && !target.isSolid();
        linearWhenMagnified = filter.magnify() == Kernel.LINEAR;
        linearWhenMinified = filter.minify() == Kernel.LINEAR;
        wrapU = sampler.wrapU();
        wrapV = target == TextureTarget.TEXTURE_1D ? Wrap.CLAMP : sampler.wrapV();
        faces = target.faces();
        levels = texture.levels().toArray(new Level[0]);
        images = new int[levels.length][];
        for (int i = 0; i < levels.length; i++) images[i] = rewritten.texels(levels[i]);
        lastLevel = filter.mipmap() == Mipmap.NONE ? 0 : (levels.length / faces - 1) << Detail.FRACTION_BITS;
    }
}

package rastersim.workload.gl.functions;

import org.jspecify.annotations.Nullable;
import rastersim.command.Rect;
import rastersim.command.Texture;
import rastersim.command.mode.BaseFormat;
import rastersim.command.mode.TextureTarget;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.pixels.Extent;
import rastersim.workload.gl.state.fragment.LevelImage;
import rastersim.workload.gl.state.fragment.TextureObject;
import rastersim.workload.gl.state.fragment.TexturePlace;

/** The image that a call's first two arguments name, in whichever texture is bound when the call runs. */
record ImageTarget(TextureTarget target, int dimensions, int face, int level) {
    static ImageTarget of(Call call, int dimensions) {
        int face = call.integer(0) - GL.TEXTURE_CUBE_MAP_POSITIVE_X;
        boolean cube = face >= 0 && face < TextureTarget.CUBE_MAP.faces();
        TextureTarget target = cube ? TextureTarget.CUBE_MAP : TextureFunctions.target(call);
        int own = target == TextureTarget.TEXTURE_1D ? 1 : target == TextureTarget.TEXTURE_3D ? 3 : 2;
        if (own != dimensions || (target == TextureTarget.CUBE_MAP && !cube)) throw call.unknown(0);
        return new ImageTarget(
                target,
                dimensions,
                cube ? face : 0,
                call.below(1, target == TextureTarget.RECTANGLE ? 1 : TextureObject.LEVELS));
    }

    /** Proxies only ask whether an image would fit. */
    static boolean isProxy(Call call) {
        return switch (call.integer(0)) {
            case GL.PROXY_TEXTURE_1D,
                    GL.PROXY_TEXTURE_2D,
                    GL.PROXY_TEXTURE_3D,
                    GL.PROXY_TEXTURE_RECTANGLE,
                    GL.PROXY_TEXTURE_CUBE_MAP -> true;
            default -> false;
        };
    }

    /** The size from that argument on, without its border. Like Mesa, we keep no border texels. */
    Extent extent(Call call, int first, int border) {
        int[] sides = {1, 1, 1};
        for (int i = 0; i < dimensions; i++) {
            sides[i] = (int) call.within(first + i, 2 * border, (Texture.MAX_SIDE >> level) + 2 * border) - 2 * border;
        }
        return new Extent(sides[0], sides[1], sides[2]);
    }

    /** Defines the image, as zeros if there are no texels, and returns the whole of it; null when it is empty. */
    @Nullable
    TexturePlace define(Context gl, Extent size, BaseFormat format, int @Nullable [] texels) {
        GlError.require(
                target != TextureTarget.CUBE_MAP || size.width() == size.height(), "with a face that is not square");
        TextureObject texture = gl.state.unit().bound(target);
        if (size.isEmpty()) {
            texture.define(face, level, null);
            return null;
        }
        int[] kept =
                TexturePlace.keep(format, texels != null ? texels : new int[gl.device.needsData() ? size.pixels() : 0]);
        return TexturePlace.define(
                texture, face, level, new LevelImage(size.width(), size.height(), size.depth(), format, kept));
    }

    /** The part of that size at the offsets that start with the third argument. */
    TexturePlace place(Context gl, Call call, Extent size) {
        Rect area = new Rect(call.integer(2), dimensions > 1 ? call.integer(3) : 0, size.width(), size.height());
        TexturePlace place = new TexturePlace(gl.state.unit().bound(target), face, level, area);
        GlError.require(
                place.exists() && slice(call) <= place.image().depth - size.depth(), "outside the texture's image");
        return place;
    }

    int slice(Call call) {
        return dimensions == 3 ? call.size(4) : 0;
    }
}

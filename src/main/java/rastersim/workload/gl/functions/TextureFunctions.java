package rastersim.workload.gl.functions;

import org.jspecify.annotations.Nullable;
import rastersim.command.Sampler;
import rastersim.command.Size;
import rastersim.command.mode.BaseFormat;
import rastersim.command.mode.TextureFilter;
import rastersim.command.mode.TextureTarget;
import rastersim.fixed.Bits;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.call.Values;
import rastersim.workload.gl.context.Capabilities;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.pixels.Extent;
import rastersim.workload.gl.pixels.InternalFormats;
import rastersim.workload.gl.state.fragment.SamplingGroup;
import rastersim.workload.gl.state.fragment.TextureObject;
import rastersim.workload.gl.state.fragment.TexturePlace;

/** Binding textures, their parameters, and copies into them from the frame. */
final class TextureFunctions {
    private TextureFunctions() {}

    static @Nullable Handler find(Spelling name) {
        return switch (name.base()) {
            case "BindTexture" -> TextureFunctions::bind;
            case "TexParameter" -> (gl, call) -> parameter(gl.state.unit().bound(target(call)), call, name);
            case "CopyTexImage" -> (gl, call) -> copyImage(gl, call, name.size());
            case "CopyTexSubImage" -> (gl, call) -> copyPart(gl, call, name.size());
            case "TexStorage" -> (gl, call) -> storage(gl, call, name.size());
            case "GenerateMipmap" ->
                (gl, call) -> {
                    TextureObject texture = gl.state.unit().bound(target(call));
                    for (int face = 0; face < texture.target.faces() && gl.device.needsData(); face++) {
                        TexturePlace.makeMipmaps(texture, face);
                    }
                };
            default -> null;
        };
    }

    /** The target that the first argument names. */
    static TextureTarget target(Call call) {
        TextureTarget target = Capabilities.target(call.integer(0));
        if (target == null) throw call.unknown(0);
        return target;
    }

    private static void bind(Context gl, Call call) {
        TextureTarget target = target(call);
        TextureObject texture = call.integer(1) == 0
                ? gl.defaultTexture(target)
                : gl.shared.textures.computeIfAbsent(call.integer(1), name -> new TextureObject(target));
        GlError.require(texture.target == target, "with a texture of another target");
        gl.state.unit().bind(texture);
    }

    private static void parameter(TextureObject texture, Call call, Spelling name) {
        SamplingGroup sampling = texture.sampling.edit();
        boolean rectangle = texture.target == TextureTarget.RECTANGLE;
        Values value = call.from(2);
        switch (call.integer(1)) {
            case GL.TEXTURE_MIN_FILTER -> sampling.minFilter = filter(value, !rectangle);
            case GL.TEXTURE_MAG_FILTER -> sampling.magFilter = filter(value, false);
            case GL.TEXTURE_WRAP_S -> sampling.wrapS = wrap(value, !rectangle);
            case GL.TEXTURE_WRAP_T -> sampling.wrapT = wrap(value, !rectangle);
            case GL.TEXTURE_WRAP_R -> sampling.wrapR = wrap(value, !rectangle);
            case GL.TEXTURE_BORDER_COLOR -> sampling.borderColor = name.color(LightFunctions.vector(call, 2));
            case GL.TEXTURE_MIN_LOD -> sampling.minLod = value.number(0);
            case GL.TEXTURE_MAX_LOD -> sampling.maxLod = value.number(0);
            case GL.TEXTURE_LOD_BIAS -> sampling.lodBias = value.number(0);
            case GL.TEXTURE_BASE_LEVEL -> sampling.baseLevel = Math.min(value.size(0), TextureObject.LEVELS);
            case GL.TEXTURE_MAX_LEVEL -> sampling.maxLevel = value.size(0);
            case GL.GENERATE_MIPMAP -> sampling.generateMipmap = value.flag(0);
            case GL.TEXTURE_MAX_ANISOTROPY -> sampling.maxAnisotropy = value.within(0, 1, Double.MAX_VALUE);
            case GL.TEXTURE_PRIORITY, GL.TEXTURE_STORAGE_HINT_APPLE -> {}
            // These are for depth textures, whose images are named when they come.
            case GL.TEXTURE_COMPARE_MODE, GL.TEXTURE_COMPARE_FUNC, GL.DEPTH_TEXTURE_MODE -> {}
            default -> throw call.unknown(1);
        }
    }

    private static TextureFilter filter(Values value, boolean mipmaps) {
        if (mipmaps && value.integer(0) > GL.LINEAR) {
            return TextureFilter.values()[2 + value.offset(0, GL.NEAREST_MIPMAP_NEAREST, 4)];
        }
        return value.either(0, GL.NEAREST, GL.LINEAR) ? TextureFilter.NEAREST : TextureFilter.LINEAR;
    }

    private static Sampler.Wrap wrap(Values value, boolean repeats) {
        Sampler.Wrap wrap = switch (value.integer(0)) {
            case GL.REPEAT -> Sampler.Wrap.REPEAT;
            case GL.CLAMP -> Sampler.Wrap.CLAMP_HALF_BORDER;
            case GL.CLAMP_TO_EDGE -> Sampler.Wrap.CLAMP;
            case GL.CLAMP_TO_BORDER -> Sampler.Wrap.BORDER;
            case GL.MIRRORED_REPEAT -> Sampler.Wrap.MIRROR;
            case GL.MIRROR_CLAMP_TO_EDGE -> Sampler.Wrap.MIRROR_CLAMP;
            default -> throw value.unknown(0);
        };
        if (wrap.repeats() && !repeats) throw value.unknown(0);
        return wrap;
    }

    /** Defines the first few levels of every face, as zeros. */
    private static void storage(Context gl, Call call, int dimensions) {
        TextureTarget target = target(call);
        BaseFormat format = InternalFormats.of(call, 2);
        int levels = (int) call.within(1, 1, TextureObject.LEVELS);
        Extent size = new ImageTarget(target, dimensions, 0, 0).extent(call, 3, 0);
        GlError.require(!size.isEmpty(), "with an empty image");
        for (int level = 0; level < levels; level++) {
            for (int face = 0; face < target.faces(); face++) {
                new ImageTarget(target, dimensions, face, level).define(gl, size.mipmap(level), format, null);
            }
        }
        gl.state.unit().bound(target).sampling.edit().maxLevel = levels - 1;
    }

    private static void copyImage(Context gl, Call call, int dimensions) {
        ImageTarget target = ImageTarget.of(call, dimensions);
        int border = call.below(5 + dimensions, 2);
        Extent size = target.extent(call, 5, border);
        TexturePlace whole = target.define(gl, size, InternalFormats.of(call, 2), null);
        if (whole != null) {
            copy(gl, whole, 0, call.integer(3) + border, call.integer(4) + (dimensions > 1 ? border : 0));
        }
    }

    private static void copyPart(Context gl, Call call, int dimensions) {
        ImageTarget target = ImageTarget.of(call, dimensions);
        Extent size = new ImageTarget(target.target(), Math.min(dimensions, 2), 0, target.level())
                .extent(call, 4 + dimensions, 0);
        TexturePlace place = target.place(gl, call, size);
        if (!size.isEmpty()) {
            copy(gl, place, target.slice(call), call.integer(2 + dimensions), call.integer(3 + dimensions));
        }
    }

    static void copy(Context gl, TexturePlace to, int slice, int x, int y) {
        if (gl.transfer.get().changesColors()) gl.device.ignore("glPixelTransfer's changes of colour in a copy");
        int left = Bits.clamp(x, -Size.MAX_SIDE, Size.MAX_SIDE);
        int bottom = Bits.clamp(y, -Size.MAX_SIDE, Size.MAX_SIDE);
        if (gl.framebuffers.readsWindow()) gl.device.copy(to, slice, left, bottom);
        else FramebufferFunctions.copyOnHost(gl, to, slice, left, bottom);
    }
}

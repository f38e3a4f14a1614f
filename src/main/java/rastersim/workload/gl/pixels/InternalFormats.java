package rastersim.workload.gl.pixels;

import rastersim.command.mode.BaseFormat;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;

/** The channels of each internal format. Whatever size it asks for, a channel is stored in 8 bits. */
public final class InternalFormats {
    private InternalFormats() {}

    /** For the format that an argument names. */
    public static BaseFormat of(Call call, int index) {
        int format = call.integer(index);
        return switch (format) {
            case GL.ALPHA, GL.COMPRESSED_ALPHA -> BaseFormat.ALPHA;
            case 1, GL.LUMINANCE, GL.COMPRESSED_LUMINANCE, GL.SLUMINANCE, GL.SLUMINANCE8 -> BaseFormat.LUMINANCE;
            case 2, GL.LUMINANCE_ALPHA, GL.COMPRESSED_LUMINANCE_ALPHA, GL.SLUMINANCE_ALPHA, GL.SLUMINANCE8_ALPHA8 ->
                BaseFormat.LUMINANCE_ALPHA;
            case GL.COMPRESSED_INTENSITY -> BaseFormat.INTENSITY;
            case 3,
                    GL.RGB,
                    GL.R3_G3_B2,
                    GL.RGB565,
                    GL.COMPRESSED_RGB,
                    GL.COMPRESSED_RGB_S3TC_DXT1_EXT,
                    GL.RGB_S3TC,
                    GL.RGB4_S3TC,
                    GL.SRGB,
                    GL.SRGB8,
                    GL.RGB16F,
                    GL.RGB32F -> BaseFormat.RGB;
            case 4,
                    GL.RGBA,
                    GL.COMPRESSED_RGBA,
                    GL.COMPRESSED_RGBA_S3TC_DXT1_EXT,
                    GL.COMPRESSED_RGBA_S3TC_DXT3_EXT,
                    GL.COMPRESSED_RGBA_S3TC_DXT5_EXT,
                    GL.RGBA_S3TC,
                    GL.RGBA4_S3TC,
                    GL.SRGB_ALPHA,
                    GL.SRGB8_ALPHA8,
                    GL.RGBA16F,
                    GL.RGBA32F -> BaseFormat.RGBA;
            default -> sized(GL.ALPHA4 + call.offset(index, GL.ALPHA4, GL.RGBA16 - GL.ALPHA4 + 1));
        };
    }

    /** Whether the format means more than 8 linear bits from 0 to 1 can hold. */
    public static boolean isSrgbOrFloat(int format) {
        return (format >= GL.SRGB && format <= GL.SLUMINANCE8) || (format >= GL.RGBA32F && format <= GL.RGB16F);
    }

    /** The sized formats of OpenGL 1.1 are numbered in runs of the same channels. */
    private static BaseFormat sized(int format) {
        if (format < GL.LUMINANCE4) return BaseFormat.ALPHA;
        if (format < GL.LUMINANCE4_ALPHA4) return BaseFormat.LUMINANCE;
        if (format < GL.INTENSITY) return BaseFormat.LUMINANCE_ALPHA;
        if (format <= GL.INTENSITY16) return BaseFormat.INTENSITY;
        return format < GL.RGBA2 ? BaseFormat.RGB : BaseFormat.RGBA;
    }
}

package rastersim.workload.gl.functions;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;
import rastersim.command.mode.BaseFormat;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.pixels.Extent;
import rastersim.workload.gl.pixels.InternalFormats;
import rastersim.workload.gl.pixels.WindowDraws;
import rastersim.workload.gl.state.fragment.TexturePlace;

/** The functions that take an image. It is unpacked at the call, even where a display list uses it later. */
final class ImageFunctions {
    private ImageFunctions() {}

    static @Nullable Handler find(Spelling name) {
        return switch (name.base()) {
            case "PixelStore" -> (gl, call) -> gl.client.store.edit().set(call);
            case "TexImage" -> (gl, call) -> image(gl, call, name.size(), false);
            case "CompressedTexImage" -> (gl, call) -> image(gl, call, name.size(), true);
            case "TexSubImage" -> (gl, call) -> part(gl, call, name.size(), false);
            case "CompressedTexSubImage" -> (gl, call) -> part(gl, call, name.size(), true);
            case "Bitmap" -> ImageFunctions::bitmap;
            case "DrawPixels" -> ImageFunctions::drawPixels;
            case "PolygonStipple" -> ImageFunctions::polygonStipple;
            case "ReadPixels" ->
                (gl, call) -> GlError.require(gl.client.bound(GL.PIXEL_PACK_BUFFER) == null, "into a buffer object");
            default -> null;
        };
    }

    private static void image(Context gl, Call call, int dimensions, boolean compressed) {
        if (ImageTarget.isProxy(call)) return;
        ImageTarget target = ImageTarget.of(call, dimensions);
        BaseFormat format = InternalFormats.of(call, 2);
        int border = call.below(3 + dimensions, 2);
        Extent size = target.extent(call, 3, border);
        int data = dimensions + (compressed ? 5 : 6);
        Pixels pixels = !gl.device.needsData() || gl.client.pixels(call, data).isNull()
                ? null
                : compressed
                        ? Pixels.compressed(gl, call, 2, data, size)
                        : Pixels.plain(gl, call, data, size, dimensions, border);
        if (border > 0) gl.device.ignore("the border texels of a texture");
        if (InternalFormats.isSrgbOrFloat(call.integer(2))) {
            gl.device.ignore("the sRGB or floating-point format of a texture");
        }
        gl.submit(context -> {
            TexturePlace whole =
                    target.define(context, size, format, pixels == null ? null : pixels.transferred(context));
            if (whole != null && context.device.needsData()) whole.updateMipmaps();
        });
    }

    private static void part(Context gl, Call call, int dimensions, boolean compressed) {
        if (!gl.device.needsData()) return;
        ImageTarget target = ImageTarget.of(call, dimensions);
        Extent size = target.extent(call, 2 + dimensions, 0);
        int format = 2 + 2 * dimensions;
        Pixels pixels = compressed
                ? Pixels.compressed(gl, call, format, format + 2, size)
                : Pixels.plain(gl, call, format + 2, size, dimensions, 0);
        gl.submit(context -> context.device.update(
                target.place(context, call, size), target.slice(call), pixels.transferred(context)));
    }

    private static void bitmap(Context gl, Call call) {
        Extent size = PixelFunctions.extent(call, 0);
        int[] bits = gl.client.pixels(call, 6).isNull()
                ? new int[0]
                : gl.client.unpacker(call, 6).bits(size);
        Vector2d offset = new Vector2d(-call.number(2), -call.number(3));
        gl.submit(context -> {
            if (bits.length > 0 && PixelFunctions.isDrawn(context)) {
                context.windowDraws().bitmap(context.raster.get(), context.device.window(), offset, size.width(), bits);
            }
            context.raster.edit().x += call.number(4);
            context.raster.edit().y += call.number(5);
        });
    }

    private static void drawPixels(Context gl, Call call) {
        Extent size = PixelFunctions.extent(call, 0);
        Pixels kept = gl.lists.isCompiling() && gl.device.needsData() ? Pixels.plain(gl, call, 4, size, 2, 0) : null;
        gl.submit(context -> {
            if (size.isEmpty() || !PixelFunctions.isDrawn(context)) return;
            Pixels pixels = kept != null ? kept : Pixels.plain(gl, call, 4, size, 2, 0);
            PixelFunctions.draw(
                    context, WindowDraws.holderOf(size.width(), size.height(), pixels.transferred(context)));
        });
    }

    private static void polygonStipple(Context gl, Call call) {
        int[] bits = gl.client.unpacker(call, 0).bits(new Extent(Integer.SIZE, Integer.SIZE, 1));
        int[] rows = new int[Integer.SIZE];
        for (int i = 0; i < bits.length; i++) {
            rows[i / Integer.SIZE] |= bits[i] & (Integer.MIN_VALUE >>> i % Integer.SIZE);
        }
        List<Integer> pattern = IntStream.of(rows).boxed().toList();
        gl.submit(context -> context.state.polygon.edit().stipplePattern = pattern);
    }
}

package rastersim.workload.gl.functions;

import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.pixels.Extent;
import rastersim.workload.gl.pixels.PixelLayout;
import rastersim.workload.gl.pixels.S3tc;

/**
 * An image that has been read out of the program's memory.
 *
 * @param kept by a display list, for which the values must stay as they came
 */
record Pixels(int[] values, Form form, boolean kept) {
    enum Form {
        COLORS,
        INDICES,
        COMPRESSED
    }

    /** From the argument {@code data}, which follows the format and the type. */
    static Pixels plain(Context gl, Call call, int data, Extent size, int dimensions, int border) {
        PixelLayout layout = PixelLayout.of(call, data - 2);
        return new Pixels(
                gl.client.unpacker(call, data).colors(layout, size, dimensions, border),
                layout.isIndexed() ? Form.INDICES : Form.COLORS,
                gl.lists.isCompiling());
    }

    static Pixels compressed(Context gl, Call call, int format, int data, Extent size) {
        S3tc blocks = call.choice(format, GL.COMPRESSED_RGB_S3TC_DXT1_EXT, S3tc.values());
        return new Pixels(gl.client.unpacker(call, data).blocks(blocks, size), Form.COMPRESSED, gl.lists.isCompiling());
    }

    /** As 0xAARRGGBB, after the pixel transfer that is set now. */
    int[] transferred(Context gl) {
        int[] own = kept ? values.clone() : values;
        return switch (form) {
            case COLORS -> gl.transfer.get().apply(own);
            case INDICES -> gl.transfer.get().lookUp(own);
            case COMPRESSED -> own;
        };
    }
}
